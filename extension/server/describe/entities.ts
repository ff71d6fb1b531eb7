/** An entity in full, as Markdown: what it is, what it measures, and where it came from. */
import {
  boundaryCurves,
  chainLoop,
  createSizing,
  curveLength,
  DiagnosticError,
  divideCurve,
  type Frame,
  type ModelCurve,
  type ModelLoop,
  type ModelPoint,
  type ModelSurface,
  type PhysicalGroup,
  regionOf,
  type Ring,
  ringArea,
  ringsOf,
  type Sizing,
} from "../../engine";
import type { Script } from "../script/script";
import type { Tagged } from "../script/trace";
import { FIELD_TYPES } from "../text/facts";
import { code, codeBlock, documentation, paragraphs } from "./markdown";
import { DIMENSION_NAMES, Summaries, writtenValue } from "./summaries";
import { counted, formatMeasure, formatSample, formatTags } from "./values";
import { sampleOf } from "../script/samples";

const MOST_LISTED = 8;
const SIZE_SAMPLES = 32;
const MOST_SAMPLED_CURVES = 2000;

type Line = string | false | undefined;

export function describeEntities(script: Script, entities: readonly Tagged[]): string {
  const summaries = new Summaries(script);
  if (entities.length === 1) return new EntityReport(script, summaries).of(entities[0]);
  const lines = entities.slice(0, MOST_LISTED).map((entity) => {
    const summary = summaries.of(entity);
    return `${entity.kind} ${entity.tag}${summary && `: ${code(summary)}`}`;
  });
  const rest = entities.length - lines.length;
  const heading = counted(entities.length, entities[0].kind.toLowerCase());
  return paragraphs(`**${heading}**`, bullets([...lines, rest > 0 && `and ${rest} more`]));
}

class EntityReport {
  constructor(
    private readonly script: Script,
    private readonly summaries: Summaries,
  ) {}

  of(entity: Tagged): string {
    const { kind, tag, definition } = entity;
    const isFinal = this.script.isFinal(entity);
    const facts = isFinal ? this.factsOf(entity) : undefined;
    const written = writtenValue(entity);
    return paragraphs(
      `**${kind} ${tag}**`,
      facts ? bullets(facts) : written && codeBlock(written),
      !isFinal && "Its tag later goes to another entity.",
      describeFrames(definition?.frame),
    );
  }

  private factsOf(entity: Tagged): Line[] | undefined {
    const { points, curves, loops, surfaces } = this.script.model;
    const { kind, tag } = entity;
    const ifAny = <Item>(
      item: Item | undefined,
      list: (item: Item) => Line[],
    ): Line[] | undefined => item && list(item);
    switch (kind) {
      case "Point":
        return ifAny(this.summaries.position(tag, 10), (at) => this.point(at, points.get(tag)));
      case "Curve":
        return ifAny(curves.get(tag), (curve) => this.curve(curve));
      case "Curve Loop":
        return ifAny(loops.get(tag), describeLoop);
      case "Surface":
        return ifAny(surfaces.get(tag), (surface) => this.surface(surface));
      case "Field":
        return ifAny(FIELD_TYPES.get(writtenValue(entity)), (type) => [
          `${code(type.name)}: ${documentation(type).replaceAll("\n\n", " ")}`,
          ...this.fieldSettings(tag),
        ]);
      default:
        return ifAny(this.summaries.group(entity), (group) => this.group(group));
    }
  }

  private point(position: string, point: ModelPoint | undefined): Line[] {
    if (!point) return [`At ${position}`];
    const size = this.withSizing((sizing) => sizing.atPoint(point));
    return [
      `At ${position}`,
      size !== undefined && `Target size ${formatMeasure(size)}`,
      this.membership(0, point.tag),
    ];
  }

  private curve(curve: ModelCurve): Line[] {
    const { shape, start, end, transfinite, layers, periodic } = curve;
    const name = ({ tag }: ModelPoint): string =>
      `point ${tag} ${this.summaries.position(tag) ?? ""}`;
    const course =
      start === end ? `closed at ${name(start)}` : `from ${name(start)} to ${name(end)}`;
    const { options } = this.script.model;
    const nodes = this.withSizing((sizing) => divideCurve(curve, sizing, options).length);
    const isPrescribed = Boolean(transfinite ?? layers ?? periodic);
    return [
      `${CURVE_NAMES[shape.kind]} ${course}`,
      `Length ${formatMeasure(curveLength(shape))}`,
      !isPrescribed && this.sizesAlong([curve], "Target size"),
      nodes !== undefined &&
        `${counted(nodes - 1, "segment")}${transfinite ? ", transfinite" : ""}`,
      periodic && `Periodic copy of curve ${periodic.master.tag}`,
      this.membership(1, curve.tag),
    ];
  }

  private surface(surface: ModelSurface): Line[] {
    const { loops, tag } = surface;
    const isClosed = loops.every((loop) => chainLoop(loop).closed);
    const sized = boundaryCurves(surface).filter(({ transfinite }) => !transfinite);
    return [
      `${loops.length === 1 ? "Loop" : "Loops"} ${formatTags(loops.map((loop) => loop.tag))}`,
      isClosed && `Area ${formatMeasure(surfaceArea(surface))}`,
      this.sizesAlong(sized, "Target size on its boundary"),
      this.membership(2, tag),
    ];
  }

  private group({ name, dimension, members }: PhysicalGroup): Line[] {
    const { curves, surfaces } = this.script.model;
    const noun = DIMENSION_NAMES[dimension].toLowerCase();
    const length = (): number => totalLength(members.flatMap((tag) => curves.get(tag) ?? []));
    const area = (): number =>
      sum(members.flatMap((tag) => surfaces.get(tag) ?? []).map(surfaceArea));
    return [
      name !== undefined && `Named ${code(`"${name}"`)}`,
      members.length > 0 && `${counted(members.length, noun)}: ${formatTags(members)}`,
      dimension === 1 && `Length ${formatMeasure(length())}`,
      dimension === 2 && `Area ${formatMeasure(area())}`,
    ];
  }

  private fieldSettings(tag: number): Line[] {
    const { fields, backgroundField } = this.script.model;
    const options = [...(fields.get(tag)?.options ?? [])];
    return [
      ...options.map(([name, { value }]) => code(`${name} = ${formatSample(sampleOf(value))}`)),
      backgroundField?.tag === tag && "The background field",
    ];
  }

  private membership(dimension: number, member: number): Line {
    const names = this.script.model.physicalGroups
      .filter((group) => group.dimension === dimension && group.members.includes(member))
      .map(({ name, tag }) => (name === undefined ? String(tag) : code(`"${name}"`)));
    return names.length > 0 && `In physical group ${names.slice(0, MOST_LISTED).join(", ")}`;
  }

  private sizesAlong(curves: readonly ModelCurve[], label: string): Line {
    if (curves.length === 0 || curves.length > MOST_SAMPLED_CURVES) return undefined;
    return this.withSizing((sizing) => {
      let [least, most] = [Infinity, 0];
      for (const sizeAt of curves.map((curve) => sizing.alongCurve(curve))) {
        for (let sample = 0; sample <= SIZE_SAMPLES; sample++) {
          const size = sizeAt(sample / SIZE_SAMPLES);
          [least, most] = [Math.min(least, size), Math.max(most, size)];
        }
      }
      return `${label} ${[...new Set([least, most].map(formatMeasure))].join(" to ")}`;
    });
  }

  /** Nothing if the sizes are faulty, which a diagnostic tells already. */
  private withSizing<Result>(measure: (sizing: Sizing) => Result): Result | undefined {
    try {
      return measure(createSizing(this.script.model));
    } catch (error) {
      if (error instanceof DiagnosticError) return undefined;
      throw error;
    }
  }
}

const CURVE_NAMES: Record<ModelCurve["shape"]["kind"], string> = {
  line: "Line",
  polyline: "Polyline",
  circle: "Circular arc",
  ellipse: "Elliptic arc",
  spline: "Spline",
};

function describeLoop(loop: ModelLoop): Line[] {
  const { rings, closed } = chainLoop(loop);
  const curves = loop.curves.map(({ curve }) => curve);
  const describeRing = (ring: Ring): string => {
    const area = ringArea(ring);
    const direction = area === 0 ? "" : area > 0 ? ", counter-clockwise" : ", clockwise";
    return `Area ${formatMeasure(Math.abs(area))}${direction}`;
  };
  return [
    `${counted(curves.length, "curve")}, ${formatMeasure(totalLength(curves))} long`,
    ...(closed ? rings.slice(0, MOST_LISTED).map(describeRing) : ["Not closed"]),
  ];
}

/** A ring inside an odd number of others is a hole. */
function surfaceArea({ loops }: ModelSurface): number {
  const rings = loops.flatMap(ringsOf);
  const regions = rings.map((ring) => regionOf([ring]));
  return sum(
    rings.map((ring, index) => {
      const probe = ring[0].curve.shape.pointAt(0.5);
      const around = regions.filter((region, other) => other !== index && region.contains(probe));
      return Math.abs(ringArea(ring)) * (around.length % 2 === 0 ? 1 : -1);
    }),
  );
}

function describeFrames(innermost: Frame | undefined): Line {
  const phrases: string[] = [];
  for (let frame = innermost; frame && phrases.length < MOST_LISTED; frame = frame.parent) {
    const lead = { iteration: "with", call: "in a call of", include: "in" }[frame.kind];
    phrases.push(`${lead} ${code(frame.label)}`);
  }
  return phrases.length > 0 && `Made ${phrases.join(", ")}.`;
}

function totalLength(curves: readonly ModelCurve[]): number {
  return sum(curves.map(({ shape }) => curveLength(shape)));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function bullets(lines: readonly Line[]): string {
  return lines.flatMap((line) => (line ? `- ${line}` : [])).join("\n");
}
