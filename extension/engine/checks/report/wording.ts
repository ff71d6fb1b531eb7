import {
  type Diagnostic,
  diagnostic,
  type DiagnosticCode,
  type DiagnosticDetails,
} from "../../diagnostic";
import type { Vector } from "../../geometry";
import type { Entity, ModelCurve, PhysicalGroup } from "../../model";
import type { Frame } from "../../source";

type Related = NonNullable<Diagnostic["related"]>[number];

/** How many of a long list's items a message names, relates and marks. */
export const MOST_LISTED = 8;
const MOST_FRAMES = 3;

/** What a message calls the entities of each dimension. */
export const NOUNS = ["point", "curve", "surface"] as const;

/** Six digits of the model's own extent, so that neither rounding nor an offset hides the place. */
export function formatPoint({ x, y }: Vector, extent: number): string {
  const format = (value: number): string => {
    if (Math.abs(value) <= 1e-9 * extent) return "0";
    const leading = Math.max(0, Math.ceil(Math.log10(Math.abs(value) / extent)));
    return String(Number(value.toPrecision(Math.min(15, 6 + leading))));
  };
  return `(${format(x)}, ${format(y)})`;
}

/** Such as "curve 4", "curves 4 and 7" or "curves 1, 2, … and 30 more". */
export function listTags(noun: string, entities: readonly { readonly tag: number }[]): string {
  const tags = entities.slice(0, MOST_LISTED).map(({ tag }) => String(tag));
  if (entities.length > MOST_LISTED) tags.push(`${entities.length - MOST_LISTED} more`);
  if (tags.length === 1) return `${noun} ${tags[0]}`;
  return `${noun}s ${tags.slice(0, -1).join(", ")} and ${tags[tags.length - 1]}`;
}

/** Such as "curve 4 is" or "curves 4 and 7 are". */
export function listTagsWith(
  noun: string,
  entities: readonly { readonly tag: number }[],
  [singular, plural]: readonly [string, string],
): string {
  return `${listTags(noun, entities)} ${entities.length === 1 ? singular : plural}`;
}

export function itOrThem(items: readonly unknown[]): string {
  return items.length === 1 ? "it" : "them";
}

/** Such as `Physical Curve "inlet"`. */
export function describeGroup({ dimension, name, tag }: PhysicalGroup): string {
  return `Physical ${capitalise(NOUNS[dimension])} ${name === undefined ? tag : JSON.stringify(name)}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Such as " (at i = 3, in the call of Hole on line 12)"; nothing outside loops and macros. */
export function describeRun(frame: Frame | undefined): string {
  const steps: string[] = [];
  for (let outer = frame; outer && steps.length < MOST_FRAMES; outer = outer.parent) {
    const { kind, label, range } = outer;
    if (kind === "iteration") steps.push(`in the iteration ${label}`);
    if (kind === "call") {
      steps.push(`in the call of ${label} on line ${range.file.locate(range.start).line}`);
    }
  }
  return steps.length > 0 ? ` (${steps.join(", ")})` : "";
}

export function relate(noun: string, entities: readonly Entity[]): Related[] {
  return [...new Set(entities)].slice(0, MOST_LISTED).map(({ tag, origin }) => ({
    range: origin.range,
    message: `${capitalise(noun)} ${tag} is ${origin.derived ? "made" : "defined"} here${describeRun(origin.frame)}.`,
  }));
}

/** A diagnostic on the statement that made an entity. */
export function reportOn(
  { origin }: Entity,
  code: DiagnosticCode,
  message: string,
  details: DiagnosticDetails = {},
): Diagnostic {
  return diagnostic(code, origin.range, message, { frame: origin.frame, ...details });
}

/** Plain copies, since a model's point would take its whole source file to another thread. */
export function marksAt(places: readonly Vector[]): Vector[] {
  return places.slice(0, MOST_LISTED).map(({ x, y }) => ({ x, y }));
}

export function marksOn(curves: readonly ModelCurve[]): Vector[] {
  return curves.slice(0, MOST_LISTED).map(middleOf);
}

export function middleOf({ shape }: ModelCurve): Vector {
  return shape.pointAt(0.5);
}
