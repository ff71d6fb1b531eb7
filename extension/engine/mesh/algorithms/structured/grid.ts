/**
 * Structured triangles for a `Transfinite Surface`: a Coons patch over the boundary's nodes, with
 * Gmsh's blending and diagonals. A surface with three corners has its left side shrunk to the first.
 */
import type { Ring } from "../../../geometry";
import type { TransfiniteSurface } from "../../../model";
import type { OutlinedSurface } from "../../boundary/conform";
import type { Divisions } from "../../boundary/divisions";
import { orientation } from "../../triangulation/predicates";
import { Triangulation } from "../../triangulation/triangulation";
import type { Frame } from "./frame";

/** The vertex in column i and row j is `vertices[j * columns + i]`. */
interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly vertices: Int32Array;
}

/** The vertices along each side, left to right or bottom to top. */
type Sides = Record<"bottom" | "right" | "top" | "left", number[]>;

/** The surface's triangles, not linked to each other; or nothing, if the grid folds over. */
export function meshGrid(
  part: OutlinedSurface,
  frame: Frame,
  divisions: Divisions,
  checkpoint: (made: number, expected: number) => void,
): Triangulation | undefined {
  const sides = verticesOfSides(part, frame, divisions);
  const cellCount = (sides.bottom.length - 1) * (sides.right.length - 1);
  checkpoint(0, 2 * cellCount);
  const outlineCount = part.outline.nodes.length;
  const mesh = new Triangulation(outlineCount + cellCount, 0);
  for (let vertex = 0; vertex < outlineCount; vertex++) {
    mesh.addVertex(part.mesh.coordinates[2 * vertex], part.mesh.coordinates[2 * vertex + 1]);
    mesh.sizes[vertex] = part.mesh.sizes[vertex];
    mesh.pinned[vertex] = 1;
  }
  const grid = interpolate(mesh, sides);
  const diagonals = part.outline.surface.transfinite?.diagonals ?? "left";
  return [1, -1].some((turn) => cutCells(mesh, grid, diagonals, turn)) ? mesh : undefined;
}

function verticesOfSides({ outline }: OutlinedSurface, frame: Frame, divisions: Divisions): Sides {
  const vertexOf = new Map(outline.nodes.map((node, vertex) => [divisions.resolve(node), vertex]));
  const along = (side: Ring): number[] =>
    side
      .flatMap(({ curve, reversed }, index) => {
        const { nodes } = divisions.of(curve);
        return (reversed ? [...nodes].reverse() : nodes).slice(index === 0 ? 0 : 1);
      })
      .flatMap((node) => vertexOf.get(divisions.resolve(node)) ?? []);
  const [bottom, right, top, left] = frame.map(along);
  return {
    bottom,
    right,
    top: top.reverse(),
    left: left.length > 0 ? left.reverse() : right.map(() => bottom[0]),
  };
}

function interpolate(mesh: Triangulation, { bottom, right, top, left }: Sides): Grid {
  const [columns, rows] = [bottom.length, right.length];
  const vertices = new Int32Array(columns * rows);
  const [across, upwards] = [lengthFractions(mesh, bottom), lengthFractions(mesh, right)];
  const { coordinates, sizes } = mesh;
  const blend = (i: number, j: number, axis: number): number => {
    const [u, v] = [across[i], upwards[j]];
    const between = (column: number): number =>
      (1 - v) * coordinates[2 * bottom[column] + axis] + v * coordinates[2 * top[column] + axis];
    return (
      between(i) +
      (1 - u) * (coordinates[2 * left[j] + axis] - between(0)) +
      u * (coordinates[2 * right[j] + axis] - between(columns - 1))
    );
  };
  vertices.set(bottom);
  vertices.set(top, (rows - 1) * columns);
  for (let j = 1; j < rows - 1; j++) {
    vertices[j * columns] = left[j];
    vertices[j * columns + columns - 1] = right[j];
    for (let i = 1; i < columns - 1; i++) {
      const vertex = mesh.addVertex(blend(i, j, 0), blend(i, j, 1));
      sizes[vertex] = (sizes[bottom[i]] + sizes[top[i]] + sizes[left[j]] + sizes[right[j]]) / 4;
      vertices[j * columns + i] = vertex;
    }
  }
  return { columns, rows, vertices };
}

function lengthFractions(mesh: Triangulation, side: readonly number[]): number[] {
  const lengths = [0];
  for (let at = 1; at < side.length; at++) {
    lengths.push(lengths[at - 1] + Math.sqrt(mesh.squaredDistance(side[at - 1], side[at])));
  }
  return lengths.map((length) => length / lengths[side.length - 1]);
}

/**
 * Cuts each cell in two, along the other diagonal where the one asked for lies outside it. `turn`
 * is 1 if the sides run counter-clockwise, else -1. False if some cell does not turn that way.
 */
function cutCells(
  mesh: Triangulation,
  { columns, rows, vertices }: Grid,
  diagonals: TransfiniteSurface["diagonals"],
  turn: number,
): boolean {
  const fits = (a: number, b: number, c: number): boolean =>
    a === c || orientation(mesh.coordinates, a, b, c) === turn;
  const add = (a: number, b: number, c: number): void => {
    if (a !== c) mesh.addTriangle(a, turn > 0 ? b : c, turn > 0 ? c : b);
  };
  mesh.triangleSlots = 0;
  for (let j = 0; j < rows - 1; j++) {
    for (let i = 0; i < columns - 1; i++) {
      const [a, b] = [vertices[j * columns + i], vertices[j * columns + i + 1]];
      const [d, c] = [vertices[(j + 1) * columns + i], vertices[(j + 1) * columns + i + 1]];
      const canRise = fits(a, b, c) && fits(d, a, c) && a !== d;
      const canFall = fits(a, b, d) && fits(b, c, d);
      if (canRise && (!canFall || rises(diagonals, i + j))) {
        add(a, b, c);
        add(d, a, c);
      } else if (canFall) {
        add(a, b, d);
        add(b, c, d);
      } else return false;
    }
  }
  return true;
}

/** Whether a cell's diagonal runs from its lower left corner to its upper right. */
function rises(diagonals: TransfiniteSurface["diagonals"], parity: number): boolean {
  if (diagonals === "left" || diagonals === "right") return diagonals === "right";
  return parity % 2 === (diagonals === "alternate-right" ? 1 : 0);
}
