/**
 * A coarse, temporary mesh ahead of the front. Without it the triangles there span the whole domain,
 * each new vertex breaks dozens of their circumcircles, and the time per triangle grows with the
 * mesh. It also counts the triangles to come before any is made.
 */
import { IntegerList } from "../../triangulation/arrays";
import { Cavity } from "../../triangulation/cavity";
import { locate } from "../../triangulation/locate";
import { firstEdge, triangleOf } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { SurfaceTask } from "../algorithm";
import type { VertexSizer } from "./vertex-sizer";

/** The largest circumradius left, in local sizes. */
const SPACING = 10;
const EQUILATERAL_AREA = Math.sqrt(3) / 4;

/** Adds the scaffold's vertices and returns about how many triangles the final mesh will have. */
export function raiseScaffold({ mesh, checkpoint }: SurfaceTask, sizer: VertexSizer): number {
  const cavity = new Cavity(mesh);
  const firstVertex = mesh.vertexCount;
  let waiting = new IntegerList();
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (mesh.isLive(triangle)) waiting.push(triangle);
  }
  while (waiting.length > 0) {
    const made = new IntegerList();
    for (let index = 0; index < waiting.length; index++) {
      const vertex = addCentreIfLarge(mesh, waiting.items[index]);
      if (vertex === undefined) continue;
      const holder = locate(mesh, waiting.items[index], vertex);
      if (holder < 0 || !cavity.dig(waiting.items[index], vertex)) {
        mesh.discardVertex();
        continue;
      }
      sizer.assignInTriangle(vertex, holder, cavity.rim);
      cavity.fill(vertex);
      for (let side = 0; side < cavity.rim.length; side++) {
        made.push(triangleOf(cavity.rim.items[side]));
      }
      if (vertex % 4096 === 0) checkpoint(0, SPACING * SPACING * (vertex - firstVertex));
    }
    waiting = made;
  }
  return estimateTriangles(mesh);
}

function addCentreIfLarge(mesh: Triangulation, triangle: number): number | undefined {
  const { coordinates, origins, sizes } = mesh;
  const a = origins[firstEdge(triangle)];
  const b = origins[firstEdge(triangle) + 1];
  const c = origins[firstEdge(triangle) + 2];
  const bx = coordinates[2 * b] - coordinates[2 * a];
  const by = coordinates[2 * b + 1] - coordinates[2 * a + 1];
  const cx = coordinates[2 * c] - coordinates[2 * a];
  const cy = coordinates[2 * c + 1] - coordinates[2 * a + 1];
  const scale = 0.5 / (bx * cy - by * cx);
  const x = (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) * scale;
  const y = (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) * scale;
  const limit = (SPACING * (sizes[a] + sizes[b] + sizes[c])) / 3;
  const squaredRadius = x * x + y * y;
  if (!(squaredRadius > limit * limit && squaredRadius < Infinity)) return undefined;
  return mesh.addVertex(coordinates[2 * a] + x, coordinates[2 * a + 1] + y);
}

function estimateTriangles(mesh: Triangulation): number {
  const { coordinates, origins, sizes } = mesh;
  let count = 0;
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (!mesh.isLive(triangle)) continue;
    const a = origins[firstEdge(triangle)];
    const b = origins[firstEdge(triangle) + 1];
    const c = origins[firstEdge(triangle) + 2];
    const doubleArea =
      (coordinates[2 * b] - coordinates[2 * a]) *
        (coordinates[2 * c + 1] - coordinates[2 * a + 1]) -
      (coordinates[2 * b + 1] - coordinates[2 * a + 1]) * (coordinates[2 * c] - coordinates[2 * a]);
    const size = (sizes[a] + sizes[b] + sizes[c]) / 3;
    count += doubleArea / (2 * EQUILATERAL_AREA * size * size);
  }
  return Math.ceil(count);
}
