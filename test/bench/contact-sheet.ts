/** Several meshes side by side in one picture, drawn by the PNG export. */
import { type Bounds, boundsOfPoints, type Mesh } from "../../extension/engine";
import { exportMesh } from "../../extension/node/export-mesh";

const GUTTER = 1.04;

const placesOf = ({ coordinates }: Mesh) =>
  Array.from({ length: coordinates.length / 2 }, (_, node) => ({
    x: coordinates[2 * node],
    y: coordinates[2 * node + 1],
  }));

/** The triangles that lie wholly in a window, which is scaled to a width of 1. */
function crop(mesh: Mesh, window: Bounds = boundsOfPoints(placesOf(mesh))) {
  const width = window.maxX - window.minX;
  const height = (window.maxY - window.minY) / width;
  const places = placesOf(mesh).map(({ x, y }) => [
    (x - window.minX) / width,
    (y - window.minY) / width,
  ]);
  const isShown = places.map(([x, y]) => x >= 0 && x <= 1 && y >= 0 && y <= height);
  const triangles = Array.from({ length: mesh.triangles.length / 3 }, (_, at) => [
    ...mesh.triangles.subarray(3 * at, 3 * at + 3),
  ]).filter((corners) => corners.every((node) => isShown[node]));
  return { places, triangles, height };
}

function borderOf(triangles: number[][]) {
  const edges = triangles.flatMap((corners) => corners.map((a, at) => [a, corners[(at + 1) % 3]]));
  const known = new Set(edges.map(String));
  return edges.filter(([a, b]) => !known.has(String([b, a])));
}

/** Tiles run left to right, then down. */
export async function writeContactSheet(
  path: string,
  model,
  tiles: readonly { mesh: Mesh; window?: Bounds }[],
  columns: number,
) {
  const cropped = tiles.map(({ mesh, window }) => crop(mesh, window));
  const rowHeight = Math.max(...cropped.map(({ height }) => height)) + GUTTER - 1;
  const coordinates: number[] = [];
  const triangles = cropped.flatMap((tile, at) => {
    const first = coordinates.length / 2;
    for (const [x, y] of tile.places) {
      coordinates.push(x + GUTTER * (at % columns), y - rowHeight * Math.floor(at / columns));
    }
    return tile.triangles.map((corners) => corners.map((node) => first + node));
  });
  const mesh = {
    ...tiles[0].mesh,
    coordinates: Float64Array.from(coordinates),
    triangles: Uint32Array.from(triangles.flat()),
    surfaces: [{ ...tiles[0].mesh.surfaces[0], triangleCount: triangles.length }],
    curves: borderOf(triangles).map((nodes, at) => ({
      tag: at + 1,
      nodes: Uint32Array.from(nodes),
      parameters: Float64Array.of(0, 1),
    })),
    points: [],
  };
  await exportMesh({ model: { ...model, physicalGroups: [] }, mesh, path, format: "png" });
}
