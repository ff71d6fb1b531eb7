import type { Mesh } from "../../mesh";

export const NO_SIDE = -1;

/** Finds triangles by their sides. Side 3t + i runs from corner i of triangle t to the next. */
export class Sides {
  private readonly corners: Uint32Array;
  /** Each node heads a linked list of the sides that leave it. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor({ coordinates, triangles }: Mesh) {
    this.corners = triangles;
    this.first = new Int32Array(coordinates.length / 2).fill(NO_SIDE);
    this.next = new Int32Array(triangles.length);
    for (let side = 0; side < triangles.length; side++) {
      this.next[side] = this.first[triangles[side]];
      this.first[triangles[side]] = side;
    }
  }

  from(side: number): number {
    return this.corners[side];
  }

  to(side: number): number {
    return this.corners[side % 3 === 2 ? side - 2 : side + 1];
  }

  /** The side of the triangle on the left of an edge, or NO_SIDE. */
  between(from: number, to: number): number {
    let side = this.first[from];
    while (side !== NO_SIDE && this.to(side) !== to) side = this.next[side];
    return side;
  }
}

export function triangleOf(side: number): number {
  return Math.floor(side / 3);
}
