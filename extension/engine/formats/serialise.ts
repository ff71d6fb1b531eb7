import type { Mesh } from "../mesh";
import type { Model } from "../model";
import type { MeshFormat, OutputFile } from "./format";
import { createExportView } from "./view/create-view";
import { elementCount } from "./view/view";

const LINES_PER_CHUNK = 2048;

export interface Serialisation {
  readonly files: readonly OutputFile[];
  /** Complete once every chunk has been taken. */
  readonly notes: readonly string[];
  /** Roughly the share of the chunks that has been taken, from 0 to 1. */
  progress(): number;
}

export function serialiseMesh(
  model: Model,
  mesh: Mesh,
  format: MeshFormat,
  fileName: string,
): Serialisation {
  const notes: string[] = [];
  const note = (sentence: string): void => void notes.push(sentence);
  let order = model.options.elementOrder;
  if (order > format.highestOrder) {
    order = format.highestOrder;
    note(`${format.label} has no six-node triangles, so three-node ones are written.`);
  }
  const view = createExportView(model, mesh, order, note);
  const expectedLines = view.blocks.reduce(
    (sum, block) => sum + elementCount(block),
    view.nodeCount,
  );
  let linesMade = 0;

  function* lines(count: number, line: (index: number) => string): Iterable<string> {
    for (let start = 0; start < count; start += LINES_PER_CHUNK) {
      const end = Math.min(count, start + LINES_PER_CHUNK);
      let chunk = "";
      for (let index = start; index < end; index++) chunk += `${line(index)}\n`;
      linesMade += end - start;
      yield chunk;
    }
  }

  const files = format.write({ view, fileName, note, lines });
  return { files, notes, progress: () => Math.min(1, linesMade / expectedLines) };
}
