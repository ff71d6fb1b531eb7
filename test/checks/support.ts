import { analyse } from "../../extension/engine";
import { createFileReader } from "../../extension/node/file-reader";

export const checkFile = (path, text?) => analyse(path, createFileReader({ overlay: () => text }));
export const analyseText = (text) => checkFile("test.geo", text);
export const check = (...lines) => analyseText(lines.join("\n")).diagnostics;

export function applyEdits(text, { edits }) {
  return [...edits]
    .sort((one, other) => other.range.start - one.range.start)
    .reduce(
      (result, edit) =>
        result.slice(0, edit.range.start) + edit.text + result.slice(edit.range.end),
      text,
    );
}

/** Points, lines and a loop, all numbered from `tag`. */
export function polygon(tag, ...values) {
  const count = values.length / 2;
  const each = (write) => Array.from({ length: count }, (_, at) => write(at)).join("\n");
  return [
    each((at) => `Point(${tag + at}) = {${values[2 * at]}, ${values[2 * at + 1]}, 0};`),
    each((at) => `Line(${tag + at}) = {${tag + at}, ${tag + ((at + 1) % count)}};`),
    `Curve Loop(${tag}) = {${tag}:${tag + count - 1}};`,
  ].join("\n");
}

export const box = (tag, left, bottom, right, top) =>
  polygon(tag, left, bottom, right, bottom, right, top, left, top);
export const line = (tag, x0, y0, x1, y1) =>
  `Point(${tag}1) = {${x0}, ${y0}, 0}; Point(${tag}2) = {${x1}, ${y1}, 0}; Line(${tag}) = {${tag}1, ${tag}2};`;
export const surface = (tag, loops) => `Plane Surface(${tag}) = {${loops}};`;
export const looped = (curves) => `Curve Loop(9) = {${curves}};\n${surface(1, 9)}`;

export const outer = box(1, 0, 0, 4, 4);
export const inner = box(11, 1, 1, 2, 2);
/** The points and lines of `outer` and `inner`, without their loops. */
export const [sides, innerSides] = [outer, inner].map((text) => text.replace(/\nCurve Loop.*/, ""));
export const square = `${outer}\n${surface(1, 1)}`;
export const named = `${square}\nPhysical Surface("plate") = {1};`;
