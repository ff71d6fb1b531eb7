import { incircle, orient2d } from "robust-predicates";
import { expect } from "vitest";
import {
  boundaryCurves,
  boundsOfPoints,
  toleranceFor,
  joinedShape,
  type Mesh,
  type Model,
} from "../../extension/engine";

const at = ({ coordinates }: Mesh, node: number) =>
  [coordinates[2 * node], coordinates[2 * node + 1]] as const;

export function meshArea(mesh: Mesh) {
  let area = 0;
  for (let corner = 0; corner < mesh.triangles.length; corner += 3) {
    const [a, b, c] = mesh.triangles.subarray(corner, corner + 3);
    area -= orient2d(...at(mesh, a), ...at(mesh, b), ...at(mesh, c)) / 2;
  }
  return area;
}

/** The area within the chords of each surface's first loop, less that within its others. */
export function areaInLoops(model: Model, mesh: Mesh) {
  const nodesOf = new Map(mesh.curves.map(({ tag, nodes }) => [tag, [...nodes]]));
  const areaIn = ({ curves }) => {
    const ring = curves.flatMap(({ curve, reversed }) =>
      reversed ? nodesOf.get(curve.tag)!.toReversed() : nodesOf.get(curve.tag),
    );
    const fan = ring
      .slice(1)
      .map((node, index) =>
        orient2d(...at(mesh, ring[0]), ...at(mesh, ring[index]), ...at(mesh, node)),
      );
    return Math.abs(fan.reduce((sum, part) => sum + part)) / 2;
  };
  return mesh.surfaces
    .flatMap(({ tag }) =>
      model.surfaces.get(tag)!.loops.map((loop, index) => (index ? -1 : 1) * areaIn(loop)),
    )
    .reduce((sum, area) => sum + area);
}

/**
 * What is wrong with a mesh. Counter-clockwise triangles whose unpaired edges are exactly the
 * boundary's cover the region once, so no tolerance on the area is needed.
 */
export function meshFaults(model: Model, mesh: Mesh, { delaunay = true } = {}) {
  const faults: string[] = [];
  const nodeCount = mesh.coordinates.length / 2;
  const key = (a: number, b: number) => a * nodeCount + b;
  const curves = new Map(mesh.curves.map((curve) => [curve.tag, curve]));
  const edgesOf = ({ tag }: { tag: number }) => {
    const nodes = [...(curves.get(tag)?.nodes ?? [])];
    if (nodes.length === 0) faults.push(`curve ${tag} is missing`);
    return nodes.slice(1).map((node, index) => [nodes[index], node]);
  };

  for (const { tag, firstTriangle, triangleCount } of mesh.surfaces) {
    const apexes = new Map<number, number>();
    for (let triangle = firstTriangle; triangle < firstTriangle + triangleCount; triangle++) {
      const [a, b, c] = mesh.triangles.subarray(3 * triangle, 3 * triangle + 3);
      if (!(orient2d(...at(mesh, a), ...at(mesh, b), ...at(mesh, c)) < 0)) {
        faults.push(`triangle ${triangle} is not counter-clockwise`);
      }
      apexes.set(key(a, b), c).set(key(b, c), a).set(key(c, a), b);
    }
    if (apexes.size !== 3 * triangleCount) faults.push(`surface ${tag} repeats a half-edge`);

    const surface = model.surfaces.get(tag)!;
    const constrained = new Set<number>();
    for (const [a, b] of [...boundaryCurves(surface), ...surface.embeddedCurves].flatMap(edgesOf)) {
      if (!apexes.has(key(a, b)) && !apexes.has(key(b, a))) faults.push(`edge ${a}-${b} is lost`);
      constrained.add(key(a, b)).add(key(b, a));
    }
    const uses = new Map<number, number>();
    for (const [a, b] of boundaryCurves(surface).flatMap(edgesOf)) {
      for (const edge of [key(a, b), key(b, a)]) uses.set(edge, (uses.get(edge) ?? 0) + 1);
    }
    for (const [a, b] of boundaryCurves(surface).flatMap(edgesOf)) {
      const isPaired = apexes.has(key(a, b)) && apexes.has(key(b, a));
      if (isPaired && uses.get(key(a, b)) === 1) faults.push(`edge ${a}-${b} is meshed over`);
    }
    for (const [edge, c] of apexes) {
      if (constrained.has(edge)) continue;
      const [a, b] = [Math.floor(edge / nodeCount), edge % nodeCount];
      const d = apexes.get(key(b, a));
      if (d === undefined) faults.push(`edge ${a}-${b} borders a gap`);
      else if (delaunay && a < b) {
        const inside = incircle(...at(mesh, a), ...at(mesh, b), ...at(mesh, c), ...at(mesh, d));
        if (inside > 0) faults.push(`edge ${a}-${b} is not Delaunay`);
      }
    }
  }

  // A point this near a curve becomes a node of it.
  const touching = toleranceFor(boundsOfPoints(model.points.values()));
  for (const { tag, nodes, parameters } of mesh.curves) {
    const shape = joinedShape(model.curves.get(tag)!);
    for (let index = 1; index < nodes.length - 1; index++) {
      const [x, y] = at(mesh, nodes[index]);
      const [beforeX, beforeY] = at(mesh, nodes[index - 1]);
      const onCurve = shape.pointAt(parameters[index]);
      const slack = 1e-6 * Math.hypot(x - beforeX, y - beforeY) + touching;
      if (!(Math.hypot(x - onCurve.x, y - onCurve.y) <= slack))
        faults.push(`a node is off curve ${tag}`);
    }
  }
  if (new Set(mesh.triangles).size !== nodeCount) faults.push("a node is unused");
  return faults;
}

export function expectValid(model: Model, mesh: Mesh, settings?: { delaunay?: boolean }) {
  expect(meshFaults(model, mesh, settings).slice(0, 5)).toEqual([]);
}
