import path from "node:path";
import { expect } from "vitest";
import { readModel, ringArea, ringsOf } from "../../extension/engine";

/** Runs `main.geo`, with any other files held in memory beside it. */
export function read(content, { files = {}, ...settings } = {}) {
  const all = { "main.geo": content, ...files };
  const reader = {
    resolve: (name, from) => path.posix.join(path.posix.dirname(from), name),
    read: (name) =>
      Object.hasOwn(all, name) ? { content: all[name] } : { failure: "no such file" },
  };
  return readModel("main.geo", reader, settings);
}

export function textAt({ file, start, end }) {
  return file.text.slice(start, end);
}

/** Each diagnostic as its code and the text that it underlines. */
export function faults(content, settings?) {
  return read(content, settings).diagnostics.map(({ code, range }) => `${code} ${textAt(range)}`);
}

export function applyFix(text, { edits: [{ range, text: replacement }] }) {
  return text.slice(0, range.start) + replacement + text.slice(range.end);
}

export const CORNERS =
  "Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {1, 1, 0}; Point(4) = {0, 1, 0};\n";

export const SQUARE = `${CORNERS}Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};\n`;

export const OPENCASCADE = 'SetFactory("OpenCASCADE");\n';

/** The model of a script that draws no diagnostic. */
export function cleanModel(script, settings?) {
  const { model, diagnostics } = read(script, settings);
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  return model;
}

export function areaOf({ loops }) {
  const areas = loops.flatMap(ringsOf).map((ring) => Math.abs(ringArea(ring)));
  return areas.sort((first, second) => second - first).reduce((rest, hole) => rest - hole);
}

/** The true areas of the surfaces, by rising tag. */
export function areasOf({ surfaces }) {
  return [...surfaces.values()].sort((first, second) => first.tag - second.tag).map(areaOf);
}

export const near = (numbers, digits = 9) => numbers.map((each) => expect.closeTo(each, digits));

/** The positions of a meshed curve's nodes, from its start. */
export function nodesOn({ curves, coordinates }, tag) {
  const { nodes } = curves.find((curve) => curve.tag === tag);
  return Array.from(nodes, (node) => [coordinates[2 * node], coordinates[2 * node + 1]]);
}

/** Multiplies the runs of the random tests. Set it to 100 or so for a long search. */
export const FUZZ_EFFORT = Number(process.env.FUZZ_EFFORT ?? 1);
