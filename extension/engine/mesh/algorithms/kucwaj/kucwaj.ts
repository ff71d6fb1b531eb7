/**
 * Kucwaj (1996), sections 4 and 5: one front places all the inner points, and a second makes their
 * constrained Delaunay triangulation. The curves have been divided by his section 3.
 *
 * It ends on any input, since each point keeps its distance from the others. It never splits a
 * segment, and guarantees no angle.
 */
import type { SurfaceTask } from "../algorithm";
import { Background } from "../common/background";
import { DelaunayFront } from "../front/delaunay-front";
import { PointFront } from "./point-front";

export function kucwaj(task: SurfaceTask): void {
  const { mesh } = task;
  const background = new Background(task);
  const firstInner = mesh.vertexCount;
  mesh.reserve(firstInner + Math.ceil(0.6 * background.expected));
  new PointFront(task, background).run();

  const front = new DelaunayFront(task, background);
  for (let vertex = firstInner; vertex < mesh.vertexCount; vertex++) front.addPoint(vertex);
  const { edges } = front;
  while (edges.opened.length > 0) {
    const edge = edges.opened.pop();
    if (edges.isOpen(edge)) front.addTriangle(edges.from(edge), edges.to(edge), front.apexOf(edge));
  }
}
