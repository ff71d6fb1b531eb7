/** Cuts one face by the edges of an arrangement that lie in it. */
import type { Bounds } from "../bounds";
import { BoxIndex, unionOfBounds } from "../box-index";
import type { Vector } from "../curve";
import { Region } from "../region";
import type { Arrangement } from "./arrangement";
import { orderHoles } from "./hole-order";
import { Lists } from "./lists";
import { BooleanFault, boundsAt, type Edge, Face, wireArea } from "./topology";
import type { Side, Vertex, Wire } from "./topology";
import { traceWires } from "./wires";

/** What lies strictly inside a face. */
export interface Contents {
  readonly edges: readonly Edge[];
  readonly vertices: readonly Vertex[];
}

export interface SplitFace {
  readonly cells: Face[];
  /** False if the order of their holes hangs on rounding. */
  readonly firm: boolean;
}

interface Ring extends Bounds {
  readonly wire: Wire;
  /** Negative for a hole. */
  readonly area: number;
}

export function regionInside(sides: readonly Side[]): Region {
  return new Region(sides.map(({ edge }) => edge.curve));
}

/** A face that nothing touched is its own one cell. */
export function splitFace(face: Face, contents: Contents, arrangement: Arrangement): SplitFace {
  const wires = face.wires.map((wire) => {
    const pieces = wire.flatMap((side) => arrangement.piecesAlong(side));
    return isSameList(edgesIn(pieces), edgesIn(wire)) ? wire : pieces;
  });
  const { edges, vertices } = contents;
  const sameContents = isSameSet(edges, face.innerEdges) && isSameSet(vertices, face.innerVertices);
  if (sameContents && isSameList(wires, face.wires)) return { cells: [face], firm: true };
  const boundary = wires.flat();
  const pinched = new Set(edgesIn(boundary).flatMap(({ start, end }) => [start, end]));
  if (edges.length === 0 && pinched.size === boundary.length)
    return { cells: [new Face(wires, face.clockwise, [], vertices)], firm: true };
  const inner = edges.flatMap((edge) => [false, true].map((reversed) => ({ edge, reversed })));
  const rings = traceWires([...boundary, ...inner], face.clockwise).map((wire) =>
    ringOf(wire, face.clockwise),
  );
  return assemble(face, rings, contents);
}

function ringOf(wire: Wire, clockwise: boolean): Ring {
  const bounds = unionOfBounds(wire.map(({ edge }) => edge.bounds));
  return { ...bounds, wire, area: wireArea(wire) * (clockwise ? -1 : 1) };
}

/** Gives each hole, and whatever is in no wire, to the smallest outline around it. */
function assemble(face: Face, rings: readonly Ring[], contents: Contents): SplitFace {
  const outlines = new Outlines(face, rings);
  const { holes, firm } = orderHoles(
    rings.filter(({ area }) => area <= 0),
    face.clockwise,
  );
  const holesIn = new Lists<Ring, Wire>();
  for (const { wire } of holes)
    holesIn.add(outlines.around(wire[0].edge.middle, wire[0].edge), wire);
  const bounding = new Set(rings.flatMap(({ wire }) => edgesIn(wire)));
  const edgesWithin = new Lists<Ring, Edge>();
  for (const edge of contents.edges)
    if (!bounding.has(edge)) edgesWithin.add(outlines.around(edge.middle), edge);
  const verticesWithin = new Lists<Ring, Vertex>();
  for (const vertex of contents.vertices) verticesWithin.add(outlines.around(vertex), vertex);
  const cells = outlines.index.items.map(
    (ring) =>
      new Face(
        [ring.wire, ...holesIn.of(ring)],
        face.clockwise,
        edgesWithin.of(ring),
        verticesWithin.of(ring),
      ),
  );
  return { cells, firm };
}

class Outlines {
  readonly index: BoxIndex<Ring>;
  private readonly interiors = new Map<Ring, { region: Region; edges: Set<Edge> }>();

  constructor(
    private readonly face: Face,
    rings: readonly Ring[],
  ) {
    this.index = new BoxIndex(rings.filter(({ area }) => area > 0));
  }

  /** If the point is on a hole's edge, the outline on the edge's other hand is passed over. */
  around(point: Vector, edge?: Edge): Ring {
    const candidates = this.index.near(boundsAt(point)).sort((a, b) => a.area - b.area);
    const found = candidates.find((ring) => {
      const { region, edges } = this.interiorOf(ring);
      return !(edge && edges.has(edge)) && region.contains(point);
    });
    if (found) return found;
    throw new BooleanFault("stray-hole", this.face, point);
  }

  private interiorOf(ring: Ring): { region: Region; edges: Set<Edge> } {
    let interior = this.interiors.get(ring);
    if (!interior) {
      interior = { region: regionInside(ring.wire), edges: new Set(edgesIn(ring.wire)) };
      this.interiors.set(ring, interior);
    }
    return interior;
  }
}

function edgesIn(sides: readonly Side[]): Edge[] {
  return sides.map(({ edge }) => edge);
}

function isSameList<Item>(first: readonly Item[], second: readonly Item[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

function isSameSet<Item>(first: readonly Item[], second: readonly Item[]): boolean {
  return first.length === second.length && new Set([...first, ...second]).size === first.length;
}
