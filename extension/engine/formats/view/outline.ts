/** The boundary of a mesh as closed rings, and a point in each hole. */
import {
  add,
  boundsOfPoints,
  BoxIndex,
  cross,
  distanceToSegment,
  dot,
  interpolate,
  norm,
  scale,
  subtract,
  type Vector,
} from "../../geometry";
import { type ExportView, ofDimension, positionOf } from "./view";

/**
 * The corner nodes of each ring, with the domain on the left. Where rings touch, each keeps to the
 * empty space on its own right.
 */
export function boundaryRings(view: ExportView): number[][] {
  const exits = new Map<number, number[]>();
  for (const { nodes, nodesPerElement, isBoundary } of ofDimension(view.blocks, 1)) {
    for (let at = 0; isBoundary && at < nodes.length; at += nodesPerElement) {
      exits.set(nodes[at], [...(exits.get(nodes[at]) ?? []), nodes[at + 1]]);
    }
  }
  const sharpestRight = (from: number, node: number): number | undefined => {
    const here = positionOf(view, node);
    const heading = subtract(here, positionOf(view, from));
    const turn = (to: number): number => {
      const onward = subtract(positionOf(view, to), here);
      return Math.atan2(cross(heading, onward), dot(heading, onward));
    };
    return exits.get(node)?.toSorted((first, second) => turn(first) - turn(second))[0];
  };

  const walked = new Set<number>();
  const rings: number[][] = [];
  for (const [start, ends] of exits) {
    for (const end of ends) {
      const ring: number[] = [];
      let from = start;
      let to: number | undefined = end;
      while (to !== undefined && !walked.has(from * view.nodeCount + to)) {
        walked.add(from * view.nodeCount + to);
        ring.push(from);
        [from, to] = [to, sharpestRight(from, to)];
      }
      if (ring.length > 0) rings.push(ring);
    }
  }
  return rings;
}

export function pointsInHoles(view: ExportView): Vector[] {
  const rings = boundaryRings(view).map((ring) =>
    ring.map((node, at) => {
      const [from, to] = [node, ring[(at + 1) % ring.length]].map((end) => positionOf(view, end));
      return { from, to, length: norm(subtract(to, from)), ...boundsOfPoints([from, to]) };
    }),
  );
  const edges = new BoxIndex(rings.flat());
  return rings.flatMap((ring) => {
    const origin = ring[0].from;
    const doubleArea = ring.reduce(
      (sum, { from, to }) => sum + cross(subtract(from, origin), subtract(to, origin)),
      0,
    );
    if (doubleArea > 0) return [];
    // From the middle of the longest edge, step into the hole half as far as any other edge is.
    const edge = ring.reduce((longest, each) => (each.length > longest.length ? each : longest));
    const middle = interpolate(edge.from, edge.to, 0.5);
    const room = edges
      .near(boundsOfPoints([middle]), edge.length)
      .filter((other) => other !== edge)
      .reduce(
        (least, { from, to }) => Math.min(least, distanceToSegment(middle, from, to)),
        Infinity,
      );
    const { x, y } = subtract(edge.to, edge.from);
    return add(middle, scale({ x: y, y: -x }, room / 2 / edge.length));
  });
}
