/** The entries of a $Periodic section. */
import { type Affine, cross, distance, dot, subtract, type Vector } from "../../geometry";
import { type ExportView, ofDimension, type PeriodicLink, positionOf } from "../view/view";

/** How far a node may be from its master's image, against the size of the curve. */
const TOLERANCE = 1e-6;

export interface PeriodicEntity {
  readonly dimension: 0 | 1;
  readonly tag: number;
  readonly masterTag: number;
  /** The 4 by 4 matrix, row by row, that takes the master to the entity, if one is known. */
  readonly matrix: readonly number[] | undefined;
  readonly pairs: readonly (readonly [node: number, master: number])[];
}

/** As in Gmsh, the ends of the curves come first, and a point has one master at most. */
export function periodicEntities(
  view: ExportView,
  links: readonly PeriodicLink[],
): PeriodicEntity[] {
  const pointAt = new Map(ofDimension(view.blocks, 0).map(({ nodes, tag }) => [nodes[0], tag]));
  const points = new Map<number, PeriodicEntity>();
  const curves = links.map((link): PeriodicEntity => {
    const { curve, master, nodes, masterNodes } = link;
    const pairs = nodes.map((node, at) => [node, masterNodes[at]] as const);
    const matrix = matrixOf(view, link);
    const isClosed = nodes[0] === nodes.at(-1);
    for (const pair of [pairs[0], pairs[pairs.length - 1]]) {
      const [tag, masterTag] = pair.map((node) => pointAt.get(node));
      if (tag === undefined || masterTag === undefined || tag === masterTag) continue;
      if (!points.has(tag))
        points.set(tag, { dimension: 0, tag, masterTag, matrix, pairs: [pair] });
    }
    if (isClosed) pairs.pop();
    return { dimension: 1, tag: curve.tag, masterTag: master.tag, matrix, pairs };
  });
  return [...points.values(), ...curves];
}

function matrixOf(
  view: ExportView,
  { nodes, masterNodes, affine }: PeriodicLink,
): number[] | undefined {
  const [images, sources] = [nodes, masterNodes].map((path) =>
    path.map((node) => positionOf(view, node)),
  );
  const map = affine ?? fitSimilarity(sources, images, 1) ?? fitSimilarity(sources, images, -1);
  if (!map) return undefined;
  const matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const columns = [...view.plane.axes].map((axis) => "xyz".indexOf(axis)).concat(3);
  const rows = [
    [map.xx, map.xy, map.dx],
    [map.yx, map.yy, map.dy],
  ];
  rows.forEach((values, row) =>
    values.forEach((value, column) => (matrix[4 * columns[row] + columns[column]] = value)),
  );
  return matrix;
}

/** The map that two distant points fix, mirrored if `hand` is -1, provided that it fits them all. */
function fitSimilarity(
  sources: readonly Vector[],
  images: readonly Vector[],
  hand: 1 | -1,
): Affine | undefined {
  const reaches = sources.map((source) => distance(source, sources[0]));
  const far = reaches.reduce((best, reach, at) => (reach > reaches[best] ? at : best), 0);
  const span = subtract(sources[far], sources[0]);
  const from = { x: span.x, y: hand * span.y };
  const to = subtract(images[far], images[0]);
  const [cosine, sine] = [dot(from, to) / dot(from, from), cross(from, to) / dot(from, from)];
  const first = { x: cosine, y: -hand * sine };
  const second = { x: sine, y: hand * cosine };
  const turn = (point: Vector): Vector => ({ x: dot(first, point), y: dot(second, point) });
  const limit = TOLERANCE * distance(images[far], images[0]);
  const fits = sources.every(
    (source, at) =>
      distance(turn(subtract(source, sources[0])), subtract(images[at], images[0])) <= limit,
  );
  if (!fits) return undefined;
  const shift = subtract(images[0], turn(sources[0]));
  return { xx: first.x, xy: first.y, dx: shift.x, yx: second.x, yy: second.y, dy: shift.y };
}
