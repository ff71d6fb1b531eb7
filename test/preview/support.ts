import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { previewJob } from "../../extension/host/worker/preview-job";
import { Figure } from "../../webview/scene/figure";

export const PATH = resolve("/project/main.geo");

export const caseText = (name) => readFileSync(`test/cases/${name}.geo`, "utf8");

/** `includes` are texts by name. */
export function sourcesOf(text, { overrides, includes = {} } = {}) {
  const others = Object.entries(includes).map(([name, each]) => [resolve("/project", name), each]);
  return { path: PATH, unsaved: new Map([[PATH, text], ...others]), overrides };
}

export function run(sources, mostTriangles = Infinity) {
  return previewJob({ sources, mostTriangles }, { emit() {}, progress() {} });
}

export const pictureOf = (text, options?) => run(sourcesOf(text, options)).picture;

/** With its index complete. */
export function figureOf(text) {
  const { drawing, meshed } = pictureOf(text);
  const figure = new Figure(drawing, meshed?.mesh);
  while (figure.finder?.grow());
  return figure;
}
