/** Joins neighbouring edges of a union that lie on one line or one circle. */
import { circularArc } from "../arcs";
import type { Curve, Vector } from "../curve";
import { segment } from "../lines";
import { curveLength, signedCurvature } from "../measures";
import { add, distance, distanceToSegment, norm, scale, subtract } from "../vector";
import type { Lists } from "./lists";
import { Edge, edgesOf, Face, headOf, type Side, tailOf, type Vertex, type Wire } from "./topology";
import { edgesByVertex } from "./wires";

/** The new face of each. No two of the faces may share an edge. */
export function joinEdges(faces: readonly Face[], tolerance: number): Map<Face, Face> {
  const incident = edgesByVertex(faces.flatMap(edgesOf));
  return new Map(
    faces.map((face) => {
      const wires = face.wires.map((wire) => joinAlong(wire, incident, tolerance));
      const same = wires.every((wire, index) => wire === face.wires[index]);
      const { clockwise, innerEdges, innerVertices } = face;
      return [face, same ? face : new Face(wires, clockwise, innerEdges, innerVertices)];
    }),
  );
}

function joinAlong(wire: Wire, incident: Lists<Vertex, Edge>, tolerance: number): Wire {
  const leaving = new Map(wire.map((side) => [tailOf(side), side]));
  const sequels = new Map<Side, Side>();
  for (const side of wire) {
    const next = leaving.get(headOf(side));
    if (!next || next === side || incident.of(headOf(side)).length > 2) continue;
    if (continues(side, next, tolerance)) sequels.set(side, next);
  }
  if (sequels.size === 0) return wire;
  // A whole circle has no first piece until it is opened.
  if (sequels.size === wire.length)
    for (const [side, next] of sequels) if (next === wire[0]) sequels.delete(side);
  const followers = new Set(sequels.values());
  return wire
    .filter((side) => !followers.has(side))
    .map((first) => {
      const run = [first];
      for (let next = sequels.get(first); next; next = sequels.get(next)) run.push(next);
      return run.length === 1 ? first : joinedSide(run);
    });
}

function continues(side: Side, next: Side, tolerance: number): boolean {
  const [first, second] = [side.edge.shape, next.edge.shape];
  if (first.kind !== second.kind) return false;
  if (first.kind === "line")
    return distanceToSegment(headOf(side), tailOf(side), headOf(next)) <= tolerance;
  return first.kind === "circle" && distance(centreOf(first), centreOf(second)) <= tolerance;
}

function centreOf(arc: Curve): Vector {
  const velocity = arc.derivativeAt(0);
  const left = { x: -velocity.y, y: velocity.x };
  return add(arc.pointAt(0), scale(left, 1 / (norm(velocity) * signedCurvature(arc, 0))));
}

function joinedSide(run: readonly Side[]): Side {
  const [{ edge, reversed }] = run;
  const [start, end] = [tailOf(run[0]), headOf(run[run.length - 1])];
  let shape = segment(start, end);
  if (edge.shape.kind === "circle") {
    const centre = centreOf(edge.shape);
    const { x, y } = subtract(start, centre);
    const length = run.reduce((sum, side) => sum + curveLength(side.edge.shape), 0);
    const sweep = length * signedCurvature(edge.shape, 0) * (reversed ? -1 : 1);
    shape = circularArc(centre, Math.hypot(x, y), Math.atan2(y, x), sweep);
  }
  return { edge: new Edge(shape, start, end, edge.source ?? edge), reversed: false };
}
