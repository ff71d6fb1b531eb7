import Flatbush from "flatbush";
import { cross, subtract, type Mesh, type Vector } from "../../extension/engine";

/** A tree of this many triangles is built in a frame or two. */
const TRIANGLES_PER_TREE = 1 << 14;

export function cornersOf({ coordinates, triangles }: Mesh, triangle: number): Vector[] {
  return Array.from(triangles.subarray(3 * triangle, 3 * triangle + 3), (node) => ({
    x: coordinates[2 * node],
    y: coordinates[2 * node + 1],
  }));
}

/** Finds the triangle at a place. Its index is built a part at a time, so as not to stall a page. */
export class TriangleFinder {
  private readonly trees: Flatbush[] = [];

  constructor(private readonly mesh: Mesh) {}

  /** Indexes some more triangles. False once there are none left. */
  grow(): boolean {
    const { coordinates, triangles } = this.mesh;
    const first = this.trees.length * TRIANGLES_PER_TREE;
    const count = Math.min(TRIANGLES_PER_TREE, triangles.length / 3 - first);
    if (count <= 0) return false;
    const tree = new Flatbush(count);
    for (let corner = 3 * first; corner < 3 * (first + count); corner += 3) {
      const a = 2 * triangles[corner];
      const b = 2 * triangles[corner + 1];
      const c = 2 * triangles[corner + 2];
      tree.add(
        Math.min(coordinates[a], coordinates[b], coordinates[c]),
        Math.min(coordinates[a + 1], coordinates[b + 1], coordinates[c + 1]),
        Math.max(coordinates[a], coordinates[b], coordinates[c]),
        Math.max(coordinates[a + 1], coordinates[b + 1], coordinates[c + 1]),
      );
    }
    tree.finish();
    this.trees.push(tree);
    return true;
  }

  /** Among the triangles indexed so far. */
  find(place: Vector): number | undefined {
    return this.trees
      .flatMap((tree, part) =>
        tree.search(place.x, place.y, place.x, place.y).map((at) => part * TRIANGLES_PER_TREE + at),
      )
      .find((triangle) => {
        const [a, b, c] = cornersOf(this.mesh, triangle).map((corner) => subtract(corner, place));
        return cross(a, b) >= 0 && cross(b, c) >= 0 && cross(c, a) >= 0;
      });
  }
}
