/**
 * Links sides into the wires that bound faces. Tags are later given in the order of the wires and
 * of their sides, so both follow the order that Gmsh's OpenCASCADE factory is seen to give.
 */
import { Junctions } from "./junctions";
import { Lists } from "./lists";
import { type Edge, headOf, type Side, tailOf, type Vertex, type Wire } from "./topology";

/** Edges that lead nowhere, or have the same face on both hands, are in no wire. */
export function traceWires(sides: readonly Side[], faceOnRight: boolean): Wire[] {
  const rings: Wire[] = [];
  const walked: Wire[][] = [];
  for (const block of connectedBlocks(withoutDeadEnds(sides))) {
    const vertices = new Set(block.flatMap(({ edge }) => [edge.start, edge.end]));
    if (vertices.size === block.length) {
      rings.push(block);
      continue;
    }
    const junctions = new Junctions(block, faceOnRight);
    const starts = [...vertices].flatMap((vertex) => junctions.exitsFrom(vertex));
    walked.push(walkRings(starts, junctions).map((ring) => ring.reverse()));
  }
  return [...rings, ...walked.flat()];
}

/** Walks on from each start that is still free, and cuts off a ring at each return to a vertex. */
export function walkRings(starts: readonly Side[], junctions: Junctions): Side[][] {
  const rings: Side[][] = [];
  for (const start of starts) {
    let side = junctions.take(start);
    if (!side) continue;
    const path: Side[] = [];
    const departures = new Map<Vertex, number>();
    while (side) {
      departures.set(tailOf(side), path.length);
      path.push(side);
      const earlier = departures.get(headOf(side));
      if (earlier !== undefined) {
        const ring = path.splice(earlier);
        for (const member of ring) departures.delete(tailOf(member));
        if (ring.length !== 2 || ring[0].edge !== ring[1].edge) rings.push(ring);
      }
      side = path.length > 0 ? junctions.takeAfter(path[path.length - 1]) : undefined;
    }
  }
  return rings;
}

export function edgesByVertex(edges: Iterable<Edge>): Lists<Vertex, Edge> {
  const incident = new Lists<Vertex, Edge>();
  for (const edge of edges) {
    incident.add(edge.start, edge);
    incident.add(edge.end, edge);
  }
  return incident;
}

function withoutDeadEnds(sides: readonly Side[]): Side[] {
  const alive = new Set(sides.map(({ edge }) => edge));
  const incident = edgesByVertex(alive);
  const pending = [...incident.keys()];
  for (const vertex of pending) {
    const left = incident.of(vertex).filter((edge) => alive.has(edge));
    if (left.length !== 1) continue;
    alive.delete(left[0]);
    pending.push(left[0].start, left[0].end);
  }
  return sides.filter(({ edge }) => alive.has(edge));
}

/** Each block lists its sides breadth first. */
function connectedBlocks(sides: readonly Side[]): Side[][] {
  const sidesOf = new Lists<Edge, Side>();
  for (const side of sides) sidesOf.add(side.edge, side);
  const incident = edgesByVertex(sidesOf.keys());
  const blocks: Side[][] = [];
  for (const seed of sidesOf.keys()) {
    if (!incident.has(seed.start)) continue;
    const block = new Set([seed]);
    for (const { start, end } of block) {
      for (const vertex of [start, end]) {
        for (const edge of incident.of(vertex)) block.add(edge);
        incident.delete(vertex);
      }
    }
    blocks.push([...block].flatMap((edge) => sidesOf.of(edge)));
  }
  return blocks;
}
