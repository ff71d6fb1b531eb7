/** `Split Curve`: cuts a chain of lines or a spline at some of its own points. */
import type { Context } from "../evaluate/context";
import { evaluateEntities } from "../evaluate/tags";
import type { Shape, Step, StoredCurve, StoredPoint } from "../store/store";
import { backwards, curveShapeOf } from "../store/topology";
import type { Operation } from "../syntax/tree";
import { Builder } from "./builder";

export function runSplit(context: Context, node: Operation): Shape[] {
  const { store } = context;
  const lists = node.parameters.map((list) => (list.kind === "selection" ? list.items : list));
  const curves = lists.length === 2 ? evaluateEntities(context, store.curves, lists[0]) : [];
  if (curves.length !== 1)
    context.fail("bad-value", node.range, "Write Split Curve {curve} Point {points}.");
  const [whole] = curves;
  if (!/^(Line|Spline|BSpline)$/.test(whole.form.type))
    context.fail("bad-value", lists[0].range, "Only a Line, Spline or BSpline can be split.");
  const cuts = new Set(evaluateEntities(context, store.points, lists[1]));
  const builder = new Builder(context, node.range);
  const pieces = cutAt(whole.points, cuts).map((points) => ({
    curve: builder.curve(whole.form, points),
    reversed: false,
  }));
  replace(builder, whole, pieces);
  return pieces.map(curveShapeOf);
}

/** A closed curve is opened at its first cut after the seam. */
function cutAt(points: readonly StoredPoint[], cuts: ReadonlySet<StoredPoint>): StoredPoint[][] {
  const closed = points[0] === points[points.length - 1];
  const first = closed ? points.findIndex((point, index) => index > 0 && cuts.has(point)) : -1;
  const path = first > 0 ? [...points.slice(first), ...points.slice(1, first + 1)] : points;
  const pieces: StoredPoint[][] = [];
  let from = 0;
  for (let to = 1; to < path.length; to++) {
    if (to < path.length - 1 && !cuts.has(path[to])) continue;
    pieces.push(path.slice(from, to + 1));
    from = to;
  }
  return pieces;
}

function replace({ context, store, range }: Builder, whole: StoredCurve, pieces: Step[]): void {
  const surfaces = [...store.surfaces.items.values()];
  for (const loop of new Set([
    ...store.loops.items.values(),
    ...surfaces.flatMap(({ loops }) => loops),
  ])) {
    context.spend(loop.curves.length, range);
    loop.curves = loop.curves.flatMap((step) => {
      if (step.curve !== whole) return step;
      return step.reversed ? backwards(pieces) : pieces;
    });
  }
  for (const { embeddedCurves } of surfaces) {
    if (embeddedCurves.delete(whole)) for (const { curve } of pieces) embeddedCurves.add(curve);
  }
  for (const { members } of store.groups.Curve.items.values()) {
    const written = members.get(whole.tag);
    if (written && members.delete(whole.tag))
      for (const { curve } of pieces) members.set(curve.tag, written);
  }
  store.curves.remove(whole);
  context.coherence.noteRelinked();
}
