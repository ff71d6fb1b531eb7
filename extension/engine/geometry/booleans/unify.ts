/** Joins the cells of a union that share an edge. Sides are listed as OpenCASCADE lists them. */
import { Junctions } from "./junctions";
import { Lists } from "./lists";
import { type Edge, Face, type Side, turned } from "./topology";
import { walkRings } from "./wires";

/** The joined face of each cell. A cell without neighbours stays as it is. */
export function unifyCells(cells: readonly Face[]): Map<Face, Face> {
  const cellsAt = new Lists<Edge, Face>();
  for (const cell of cells) for (const { edge } of cell.sides) cellsAt.add(edge, cell);
  const joined = new Map<Face, Face>();
  for (const seed of cells) {
    if (joined.has(seed)) continue;
    const group = new Set([seed]);
    const outline = new Outline(seed.sides);
    // The outline grows at its end while it is being read.
    for (const edge of outline.sides.keys()) {
      const neighbour = cellsAt.of(edge).find((cell) => !group.has(cell));
      if (!neighbour) continue;
      group.add(neighbour);
      const { sides, clockwise } = neighbour;
      outline.absorb(clockwise === seed.clockwise ? sides : sides.map(turned));
    }
    const face = group.size === 1 ? seed : faceOf([...outline.sides.values()], [...group]);
    for (const cell of group) joined.set(cell, face);
  }
  return joined;
}

function faceOf(sides: readonly Side[], cells: readonly Face[]): Face {
  const [{ clockwise }] = cells;
  return new Face(
    walkRings(sides, new Junctions(sides, clockwise)),
    clockwise,
    cells.flatMap(({ innerEdges }) => innerEdges),
    cells.flatMap(({ innerVertices }) => innerVertices),
  );
}

/** The sides that bound a growing group of cells. */
class Outline {
  readonly sides = new Map<Edge, Side>();
  private readonly arrivals = new Map<Edge, number>();

  constructor(sides: readonly Side[]) {
    this.absorb(sides);
  }

  /** Shared edges cancel, oldest first, and the cell's last side takes the place of each. */
  absorb(sides: readonly Side[]): void {
    const fresh = [...sides];
    const places = new Map(sides.map(({ edge }, place) => [edge, place]));
    const arrivalOf = ({ edge }: Side): number => this.arrivals.get(edge) ?? 0;
    const shared = sides.filter(({ edge }) => this.sides.has(edge));
    for (const { edge } of shared.sort((first, second) => arrivalOf(first) - arrivalOf(second))) {
      this.sides.delete(edge);
      const place = places.get(edge) ?? 0;
      fresh[place] = fresh[fresh.length - 1];
      places.set(fresh[place].edge, place);
      fresh.pop();
    }
    for (const side of fresh) {
      this.sides.set(side.edge, side);
      this.arrivals.set(side.edge, this.arrivals.size);
    }
  }
}
