import path from "node:path";
import { readModel } from "../../extension/engine";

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
