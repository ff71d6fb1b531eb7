import { resized } from "../triangulation/arrays";
import { next, previous } from "../triangulation/topology";
import type { Triangulation } from "../triangulation/triangulation";

/** The neighbours of one free vertex at a time, counter-clockwise. */
export class Star {
  degree = 0;
  neighbours = new Int32Array(16);
  /** x and y of each neighbour, relative to the vertex, with the first repeated at the end. */
  offsets = new Float64Array(34);

  gather({ coordinates, origins, twins, leaving }: Triangulation, vertex: number): void {
    const x = coordinates[2 * vertex];
    const y = coordinates[2 * vertex + 1];
    const first = leaving[vertex];
    let degree = 0;
    let spoke = first;
    do {
      if (degree === this.neighbours.length) this.grow();
      const neighbour = origins[next(spoke)];
      this.neighbours[degree] = neighbour;
      this.offsets[2 * degree] = coordinates[2 * neighbour] - x;
      this.offsets[2 * degree + 1] = coordinates[2 * neighbour + 1] - y;
      degree++;
      spoke = twins[previous(spoke)];
    } while (spoke !== first);
    this.offsets[2 * degree] = this.offsets[0];
    this.offsets[2 * degree + 1] = this.offsets[1];
    this.degree = degree;
  }

  private grow(): void {
    this.neighbours = resized(this.neighbours, 2 * this.neighbours.length);
    this.offsets = resized(this.offsets, 2 * this.neighbours.length + 2);
  }
}
