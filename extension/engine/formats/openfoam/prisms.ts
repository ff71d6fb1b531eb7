/**
 * The faces of a layer of prisms, one on each triangle. A node keeps its number on the back plane,
 * and adds the number of nodes on the front one. Every face's normal points out of its owner.
 */
import type { Mesh } from "../../mesh";
import { NO_SIDE, triangleOf } from "../view/sides";
import { type ElementBlock, type ExportView, sidesAlong } from "../view/view";

export interface Prisms {
  /** The upright faces, four points each: those between cells, then those of the given curves. */
  readonly uprights: Uint32Array;
  /** The faces on the two planes, three points each: all the back ones, then the front ones. */
  readonly ends: Uint32Array;
  /** For the uprights, and then the ends. */
  readonly owners: Uint32Array;
  readonly neighbours: Uint32Array;
  /** The upright face on each side of each triangle. */
  readonly faceOfSide: Uint32Array;
}

export function layPrisms(view: ExportView, mesh: Mesh, boundary: readonly ElementBlock[]): Prisms {
  const { sides, nodeCount } = view;
  const cellCount = mesh.triangles.length / 3;
  const { inner, neighbours, faceOfSide } = innerFaces(view, cellCount);
  const outer = sidesAlong(view, boundary);
  const uprightCount = inner.length + outer.length;
  const uprights = new Uint32Array(4 * uprightCount);
  const owners = new Uint32Array(uprightCount + 2 * cellCount);
  for (let face = 0; face < uprightCount; face++) {
    const side = face < inner.length ? inner[face] : outer[face - inner.length];
    uprights[4 * face + 3] = nodeCount + (uprights[4 * face] = sides.from(side));
    uprights[4 * face + 2] = nodeCount + (uprights[4 * face + 1] = sides.to(side));
    owners[face] = triangleOf(side);
  }

  const ends = new Uint32Array(6 * cellCount);
  for (let cell = 0; cell < cellCount; cell++) {
    for (let corner = 0; corner < 3; corner++) {
      const node = mesh.triangles[3 * cell + corner];
      ends[3 * cell + 2 - corner] = node;
      ends[3 * (cellCount + cell) + corner] = nodeCount + node;
    }
    owners[uprightCount + cell] = owners[uprightCount + cellCount + cell] = cell;
  }
  return { uprights, ends, owners, neighbours, faceOfSide };
}

/** In OpenFOAM's "upper triangular" order: by owner, which is the lower cell, then by neighbour. */
function innerFaces(
  { sides }: ExportView,
  cellCount: number,
): { inner: Uint32Array; neighbours: Uint32Array; faceOfSide: Uint32Array } {
  const faceOfSide = new Uint32Array(3 * cellCount);
  const inner = new Uint32Array(3 * cellCount);
  const twins = new Uint32Array(3 * cellCount);
  let count = 0;
  for (let side = 0; side < 3 * cellCount; side++) {
    const twin = sides.between(sides.to(side), sides.from(side));
    if (twin === NO_SIDE || twin < side) continue;
    let face = count++;
    while (face > 0 && triangleOf(inner[face - 1]) === triangleOf(side) && twins[face - 1] > twin) {
      inner[face] = inner[face - 1];
      twins[face] = twins[--face];
    }
    inner[face] = side;
    twins[face] = twin;
  }
  for (let face = 0; face < count; face++) faceOfSide[inner[face]] = faceOfSide[twins[face]] = face;
  const neighbours = twins.subarray(0, count).map(triangleOf);
  return { inner: inner.subarray(0, count), neighbours, faceOfSide };
}
