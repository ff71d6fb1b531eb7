import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { analyse, type Mesh, type MeshOverrides, meshModel } from "../../extension/engine";
import { createFileReader } from "../../extension/node/file-reader";

const CASES = fileURLToPath(new URL("../cases/", import.meta.url));

export const caseText = (name: string) => readFileSync(CASES + name, "utf8");

/** Reads a script as if it lay among the cases. */
export function analysisOf(text: string, overrides: MeshOverrides = {}) {
  const path = `${CASES}inline.geo`;
  const reader = createFileReader({ overlay: (name) => (name === path ? text : undefined) });
  return analyse(path, reader, { overrides });
}

/** Throws on any error in the script. */
export function modelOf(text: string, overrides: MeshOverrides = {}) {
  const { model, diagnostics } = analysisOf(text, overrides);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(`${error.code}: ${error.message}`);
  return model;
}

export function meshOf(text: string, overrides: MeshOverrides = {}) {
  const model = modelOf(text, overrides);
  const { mesh, diagnostics } = meshModel(model);
  if (!mesh) throw new Error(`${diagnostics[0].code}: ${diagnostics[0].message}`);
  return { model, mesh };
}

export const placesOf = ({ coordinates }: Mesh, nodes: Iterable<number>) =>
  [...nodes].map((node) => [coordinates[2 * node], coordinates[2 * node + 1]]);

/** A closed loop of lines whose points, lines and loop all take tags from `first` upwards. */
export function polygon(first: number, corners: readonly (readonly number[])[]) {
  const count = corners.length;
  return [
    ...corners.map(([x, y, ...size], i) => `Point(${first + i}) = {${[x, y, 0, ...size]}};`),
    ...corners.map((_, i) => `Line(${first + i}) = {${first + i}, ${first + ((i + 1) % count)}};`),
    `Curve Loop(${first}) = {${first}:${first + count - 1}};\n`,
  ].join("\n");
}
