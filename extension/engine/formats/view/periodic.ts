import type { Model } from "../../model";
import { type ElementBlock, nodesAlong, type PeriodicLink } from "./view";

/** Pairs the nodes of each periodic curve with its master's, where both are in the mesh. */
export function periodicLinks(model: Model, curves: readonly ElementBlock[]): PeriodicLink[] {
  const byModelTag = new Map(curves.map((block) => [block.modelTag, block]));
  return curves.flatMap((curve) => {
    const periodic = model.curves.get(curve.modelTag)?.periodic;
    const master = periodic && byModelTag.get(periodic.master.tag);
    if (!master || periodic.swept) return [];
    const masterNodes = nodesAlong(master);
    if (periodic.reversed !== (curve.isReversed !== master.isReversed)) masterNodes.reverse();
    const { affine: given } = periodic;
    const { scalingFactor: scale } = model.options;
    const affine = given && { ...given, dx: scale * given.dx, dy: scale * given.dy };
    return { curve, master, nodes: nodesAlong(curve), masterNodes, affine };
  });
}
