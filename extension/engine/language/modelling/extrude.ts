/** `Extrude`: points sweep curves, curves sweep surfaces, and surfaces sweep volumes. */
import { declineRecombine } from "../evaluate/constraints";
import type { Context } from "../evaluate/context";
import { evaluateNumber } from "../evaluate/expressions";
import { numericOption } from "../evaluate/options";
import { evaluateShapes } from "../evaluate/shapes";
import { addDerived } from "../evaluate/tags";
import type {
  Shape,
  Step,
  StoredCurve,
  StoredPoint,
  StoredSurface,
  StoredVolume,
} from "../store/store";
import {
  backwards,
  boundaryOf,
  curveShapeOf,
  endOf,
  endsOf,
  numberingOrder,
  pointShape,
  startOf,
  surfaceShape,
} from "../store/topology";
import type { Operation } from "../syntax/tree";
import { Builder } from "./builder";
import { Copier } from "./copier";
import { evaluateLayers } from "./layers";
import { evaluateMotion, type Motion } from "./motion";

/** Yields for each entity its image, then what it swept, then the sides of that. */
export function runExtrude(context: Context, node: Operation): Shape[] {
  const motion = evaluateMotion(context, node);
  const [block] = node.blocks;
  const shapes = evaluateShapes(context, block);
  const written = block.clauses.find(({ keyword }) => keyword === "Layers")?.value;
  const layers = written && evaluateLayers(context, written);
  const recombine = block.clauses.find(({ keyword }) => keyword === "Recombine");
  const recombines =
    recombine && (!recombine.value || evaluateNumber(context, recombine.value) !== 0);
  if (recombines && layers && shapes.some(({ type }) => type === "Curve"))
    declineRecombine(context, recombine.range);
  const builder = new Builder(context, node.range);
  const shared = new Sweep(builder, motion, layers);
  const most = numericOption(context, "Geometry.ExtrudeReturnLateralEntities") !== 0 ? Infinity : 2;
  return shapes.flatMap((shape) => {
    if (!builder.isBuiltIn) return shared.sweep(shape).slice(0, most);
    // The built-in factory sweeps each entity by itself, and merges what they share.
    const made = new Sweep(builder, motion, layers).sweep(survivingShape(context, shape));
    context.coherence.runIfAutomatic(node.range);
    return made.slice(0, most).map((each) => survivingShape(context, each));
  });
}

function survivingShape({ store }: Context, shape: Shape): Shape {
  if (shape.type !== "Curve") return { ...shape, item: store.survivor(shape.item) } as Shape;
  return curveShapeOf(store.survivingStep({ curve: shape.item, reversed: shape.reversed }));
}

/** What a curve sweeps. A curve on the axis sweeps no face, and an end on it no rail. */
interface Strip {
  readonly top: Step;
  readonly face: StoredSurface | undefined;
  readonly rails: readonly (StoredCurve | undefined)[];
}

class Sweep {
  private readonly copier: Copier;
  private readonly rails = new Map<StoredPoint, StoredCurve>();
  private readonly strips = new Map<StoredCurve, Strip>();

  constructor(
    private readonly builder: Builder,
    private readonly motion: Motion,
    private readonly layers: readonly number[] | undefined,
  ) {
    this.copier = new Copier(builder, motion.at(1));
  }

  sweep({ type, item, reversed }: Shape): Shape[] {
    const { context, range } = this.builder;
    if (type === "Volume") return context.fail("bad-value", range, "A volume cannot be extruded.");
    if (type === "Surface") return this.sweepSurface(item);
    if (type === "Curve") return this.sweepCurve({ curve: item, reversed });
    const rail = this.railOf(item);
    if (!rail) return [pointShape(item)];
    return [pointShape(endsOf(rail)[1]), curveShapeOf({ curve: rail, reversed: false })];
  }

  private sweepCurve(step: Step): Shape[] {
    const { top, face, rails } = this.stripOf(step);
    if (!face) return [curveShapeOf(step)];
    // A full turn about both of its ends sweeps a closed shell.
    if (face.loops.length === 0)
      this.builder.context.refuseSolid(this.builder.range, "This extrusion");
    const sides = this.builder.isBuiltIn
      ? face.loops[0].curves.filter(
          ({ curve, reversed }) => curve !== top.curve && (curve !== step.curve || reversed),
        )
      : rails.flatMap((curve) => (curve ? [{ curve, reversed: false }] : []));
    return [curveShapeOf(top), surfaceShape(face), ...sides.map(curveShapeOf)];
  }

  private sweepSurface(base: StoredSurface): Shape[] {
    const { builder, copier, motion } = this;
    const { context, store, origin, isBuiltIn } = builder;
    // The built-in factory numbers the top's curves first, and the top itself twice.
    if (isBuiltIn) builder.skip(store.surfaces);
    const early = isBuiltIn ? copier.boundary(base) : undefined;
    const sides = (isBuiltIn ? boundaryOf(base) : numberingOrder(base)).flat().flatMap((source) => {
      const { face } = this.stripOf(source);
      return face ? [{ source, face }] : [];
    });
    const top = motion.isFullTurn ? base : builder.surface(early ?? copier.boundary(base));
    const tag = store.volumes.highestTag + 1;
    const volume: StoredVolume = { tag, origin, base, top, sides, axis: motion.axis };
    addDerived(context, store.volumes, volume);
    const body: Shape = { type: "Volume", item: volume, reversed: false };
    return [surfaceShape(top), body, ...sides.map(({ face }) => surfaceShape(face))];
  }

  private stripOf(written: Step): Strip {
    const { builder, copier, motion } = this;
    const known = this.strips.get(written.curve);
    if (known && !builder.isBuiltIn) return known;
    const step = builder.isBuiltIn ? written : { ...written, reversed: false };
    const early = builder.isBuiltIn ? copier.curve(step) : undefined;
    const rails = [this.railOf(startOf(step)), this.railOf(endOf(step))];
    const stays = step.curve.form.type === "Line" && !rails[0] && !rails[1];
    if (!early && (stays || motion.isFullTurn)) copier.curves.set(step.curve, step);
    const top = early ?? copier.curve(step);
    const strip = { top, rails, face: stays ? undefined : this.makeFace(step, top, rails) };
    this.strips.set(step.curve, strip);
    return strip;
  }

  private railOf(point: StoredPoint): StoredCurve | undefined {
    const { builder, copier, motion } = this;
    const spared = motion.spares(point);
    if (!builder.isBuiltIn && (spared || motion.isFullTurn)) copier.points.set(point, point);
    const end = copier.point(point);
    if (spared) return undefined;
    let rail = this.rails.get(point);
    if (!rail) {
      this.rails.set(point, (rail = motion.trace(builder, point, end)));
      rail.layers = this.layers;
    } else if (builder.isBuiltIn) {
      builder.skip(builder.store.curves);
      builder.skip(builder.store.points, rail.points.length - 2);
    }
    return rail;
  }

  private makeFace(source: Step, top: Step, rails: Strip["rails"]): StoredSurface {
    const { builder } = this;
    const [first, last] = rails.map((curve) => (curve ? [{ curve, reversed: false }] : []));
    if (this.motion.isFullTurn)
      return builder.surface([first, last].filter((ring) => ring.length > 0));
    const returning = backwards([...first, top]);
    let ring = [source, ...last, ...returning];
    // OpenCASCADE lists the two rails first.
    if (!builder.isBuiltIn) ring = [...first, ...backwards([source, ...last]), top];
    else if (last.length === 0) ring = [...returning, source];
    const face = builder.surface([ring]);
    if (this.layers) this.structure(face, source, top, rails);
    return face;
  }

  /** With layers, every row of nodes is an image of the source's. */
  private structure(
    face: StoredSurface,
    source: Step,
    top: Step,
    [first, last]: Strip["rails"],
  ): void {
    const { origin } = this.builder;
    top.curve.periodic = {
      master: source.curve,
      reversed: source.reversed !== top.reversed,
      swept: true,
      origin,
    };
    const [start, end] = [startOf(source), endOf(source)];
    if (start === end) return;
    let corners = [start, end, endOf(top), startOf(top)];
    // A grid of three corners fans out from the first.
    if (!first) corners = corners.slice(0, 3);
    else if (!last) corners = [end, start, startOf(top)];
    face.transfinite = { corners, diagonals: "right", origin };
  }
}
