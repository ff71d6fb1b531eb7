/** Cuts all operands by one another. Every boolean is a choice among the fragments. */
import type { Bounds } from "../bounds";
import { BoxIndex } from "../box-index";
import type { Vector } from "../curve";
import { Arrangement } from "./arrangement";
import { Lists } from "./lists";
import { type Contents, regionInside, splitFace } from "./split-face";
import { BooleanFault, boundsAt, boundsOf, Edge, edgesOf, Face, loneVerticesOf } from "./topology";
import type { Part, Vertex } from "./topology";

export interface FragmentSettings {
  /** Places closer than this are one. */
  readonly tolerance: number;
  /** Told of work as it is done, in units of one meeting of two lines. It may throw. */
  readonly spend: (work: number) => void;
}

export interface Fragments {
  /** What each operand became: parts of its own dimension, shared where operands overlap. */
  readonly images: ReadonlyMap<Part, readonly Part[]>;
  /** False where the order of the parts may not be Gmsh's. */
  readonly firm: boolean;
}

export function fragment(operands: readonly Part[], settings: FragmentSettings): Fragments {
  const { tolerance, spend } = settings;
  const edges = edgesInReach(operands, 2 * tolerance);
  const loneVertices = [...new Set(operands.flatMap(loneVerticesOf))];
  const arrangement = new Arrangement(edges, loneVertices, tolerance, spend);
  rejectCrossedFaces(operands, arrangement);
  const piecesOf = (edge: Edge): Edge[] => arrangement.piecesOf(edge).map((side) => side.edge);
  const inner = operands.flatMap((part) => (part instanceof Face ? part.innerEdges : []));
  const finder = new ContentFinder(
    [...new Set([...edges, ...inner].flatMap(piecesOf))],
    [...new Set(loneVertices.map((vertex) => arrangement.imageOf(vertex)))],
  );
  const images = new Map<Part, readonly Part[]>();
  let firm = !arrangement.hasTangency;
  for (const part of operands) {
    if (part instanceof Face) {
      const contents = finder.within(part, arrangement);
      spend(contents.edges.length);
      const split = splitFace(part, contents, arrangement);
      images.set(part, split.cells);
      firm &&= split.firm;
    } else images.set(part, part instanceof Edge ? piecesOf(part) : [arrangement.imageOf(part)]);
  }
  shareCells(images);
  return { images, firm };
}

/** The edges that another operand may touch or hold. A plate's far holes need no second look. */
function edgesInReach(operands: readonly Part[], margin: number): Edge[] {
  const index = new BoxIndex(operands.map(boundsOf));
  const near = new Set<Edge>();
  operands.forEach((part, own) => {
    for (const edge of edgesOf(part))
      if (index.search(edge.bounds, margin).some((other) => other !== own)) near.add(edge);
  });
  return [...near];
}

function rejectCrossedFaces(operands: readonly Part[], { crossings }: Arrangement): void {
  if (crossings.length === 0) return;
  const bounded = new Lists<Edge, Face>();
  for (const part of operands)
    if (part instanceof Face) for (const { edge } of part.sides) bounded.add(edge, part);
  for (const { edges, point } of crossings) {
    const face = bounded.of(edges[0]).find((owner) => bounded.of(edges[1]).includes(owner));
    if (face) throw new BooleanFault("crossing", face, point);
  }
}

/** No edge of an arrangement crosses a face's boundary, so its middle speaks for all of it. */
class ContentFinder {
  private readonly edges: BoxIndex<Probe<Edge>>;
  private readonly vertices: BoxIndex<Probe<Vertex>>;

  constructor(edges: readonly Edge[], loneVertices: readonly Vertex[]) {
    const ends = new Set(edges.flatMap(({ start, end }) => [start, end]));
    const lone = loneVertices.filter((vertex) => !ends.has(vertex));
    this.edges = new BoxIndex(edges.map((edge) => probe(edge, edge.middle)));
    this.vertices = new BoxIndex(lone.map((vertex) => probe(vertex, vertex)));
  }

  within(face: Face, arrangement: Arrangement): Contents {
    const sides = face.sides.flatMap((side) => arrangement.piecesAlong(side));
    const boundary = new Set<Part>(sides.map(({ edge }) => edge));
    const region = regionInside(sides);
    const inside = <Item extends Part>(index: BoxIndex<Probe<Item>>): Item[] =>
      index
        .near(region.bounds)
        .filter(({ item, point }) => !boundary.has(item) && region.contains(point))
        .map(({ item }) => item);
    return { edges: inside(this.edges), vertices: inside(this.vertices) };
  }
}

interface Probe<Item> extends Bounds {
  readonly item: Item;
  readonly point: Vector;
}

function probe<Item>(item: Item, point: Vector): Probe<Item> {
  return { ...boundsAt(point), item, point };
}

/** Of cells that are the same region, keeps an untouched operand if there is one, else the first. */
function shareCells(images: Map<Part, readonly Part[]>): void {
  const cells = [...images.values()].flat().filter((part) => part instanceof Face);
  const untouched = cells.filter((cell) => images.has(cell));
  const hands = { left: new Map<Edge, Face>(), right: new Map<Edge, Face>() };
  const kept = new Map<Part, Part>();
  for (const cell of [...untouched, ...cells]) {
    // One region lies on each hand of an edge, so any one side names it.
    const handOf = (reversed: boolean): Map<Edge, Face> =>
      reversed === cell.clockwise ? hands.left : hands.right;
    const [{ edge, reversed }] = cell.wires[0];
    const earlier = handOf(reversed).get(edge);
    if (earlier) kept.set(cell, earlier);
    else for (const side of cell.sides) handOf(side.reversed).set(side.edge, cell);
  }
  for (const [operand, parts] of images)
    images.set(
      operand,
      parts.map((part) => kept.get(part) ?? part),
    );
}
