import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { formatNamed, serialiseMesh } from "../../extension/engine";
import { exportMesh } from "../../extension/node/export-mesh";
import { scratchFolder } from "../cli/scratch";
import { meshOf } from "../mesh/support";

export const HOSTILE = '</script>"$1\\';
export const PLATE = readFileSync("test/formats/plate.geo", "utf8");
export const PLATE_TAGS = {
  probe: 5,
  inlet: 11,
  outlet: 12,
  "side walls": 13,
  [HOSTILE]: 14,
  interface: 15,
  steel: 21,
  béton: 22,
};

export const plateOfOrder = (order) => `${PLATE}Mesh.ElementOrder = ${order};\n`;

/** Meshes a script and exports it in memory: each file's bytes and text, by name. */
export async function exported(script, format, fileName = "out") {
  const { model, mesh } = meshOf(script);
  const { files, notes } = await serialiseMesh(model, mesh, formatNamed(format), fileName);
  const bytes = {};
  const text = {};
  for (const { name, chunks } of files) {
    bytes[name] = Buffer.concat([...chunks].map((chunk) => Buffer.from(chunk)));
    text[name] = bytes[name].toString();
  }
  return { mesh, bytes, text, notes: [...notes] };
}

/** Meshes a script and exports it to a folder that lasts as long as the test. */
export async function saved(script, format) {
  const { model, mesh } = meshOf(script);
  const folder = scratchFolder();
  const path = join(folder, ["out", ...formatNamed(format).extensions.slice(0, 1)].join("."));
  await exportMesh({ model, mesh, format, path });
  return { mesh, folder, path };
}

export function loadInPython(python, reader, paths) {
  const options = { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 };
  return JSON.parse(
    execFileSync(python, ["test/formats/readers/load.py", reader, ...paths], options),
  );
}

const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];

/** The signed area between the origin and an edge, which is a parabola if it has a middle node. */
function sweep([from, to, middle]) {
  return cross(from, to) / 2 + (middle ? (2 * cross(minus(middle, from), minus(to, from))) / 3 : 0);
}

/** The signed area of each region and the length of each boundary, by tag. */
export function measure({ points, cells }) {
  const measures = {};
  let [area, enclosed] = [0, 0];
  for (const { dimension, nodes, tag } of cells) {
    const [a, b, c, ...middles] = nodes.map((node) => points[node]);
    let size = 1;
    if (dimension === 2) {
      size = sweep([a, b, middles[0]]) + sweep([b, c, middles[1]]) + sweep([c, a, middles[2]]);
      expect(size).toBeGreaterThan(0);
      area += size;
    } else if (dimension === 1) {
      size = Math.hypot(...minus(b, a));
      if (a[0] !== 2 || b[0] !== 2) enclosed += sweep([a, b, c]);
    }
    measures[tag] = (measures[tag] ?? 0) + size;
  }
  return { area, enclosed, measures };
}

/** What the plate's mesh must hold. Its hole is a polygon, or at second order all but a circle. */
export function plateFigures(mesh, order = 1) {
  const sides = mesh.curves
    .filter(({ tag }) => tag >= 8)
    .reduce((sum, { nodes }) => sum + nodes.length - 1, 0);
  const angle = Math.PI / sides;
  const bulges = order === 1 ? 0 : (sides * Math.sin(angle) * (1 - Math.cos(angle))) / 3;
  const hole = (sides * Math.sin(2 * angle)) / 8 + bulges;
  const [corners, triangles] = [mesh.coordinates.length / 2, mesh.triangles.length / 3];
  return {
    // By Euler's formula, a region with one hole has as many edges as nodes and triangles.
    nodes: order === 1 ? corners : 2 * corners + triangles,
    triangles,
    area: 8 - hole,
    lengths: { 11: 2, 12: 2, 13: 8, 14: sides * Math.sin(angle), 15: 2 },
    areas: { 21: 4 - hole, 22: 4 },
  };
}

export function nearly(figures, digits = 7) {
  return Object.fromEntries(
    Object.entries(figures).map(([key, value]) => [key, expect.closeTo(value, digits)]),
  );
}

/** Checks counts and area, and that any edges enclose that area, as they do if rightly directed. */
export function expectPlate(loaded, mesh, order = 1) {
  const { nodes, triangles, area } = plateFigures(mesh, order);
  const faces = loaded.cells.filter(({ dimension }) => dimension === 2);
  expect([loaded.points.length, faces.length]).toEqual([nodes, triangles]);
  expect(new Set(faces.flatMap((face) => face.nodes)).size).toBe(nodes);
  const found = measure(loaded);
  expect(found.area).toBeCloseTo(area, 7);
  if (faces.length < loaded.cells.length) expect(found.enclosed).toBeCloseTo(area, 7);
  return found.measures;
}

export function expectGroups(loaded, mesh, order) {
  const { lengths, areas } = plateFigures(mesh, order);
  expect(expectPlate(loaded, mesh, order)).toMatchObject(nearly({ ...lengths, ...areas }));
}
