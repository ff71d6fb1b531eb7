import type { Mesh } from "../mesh";
import type { Model } from "../model";
import type { Chunk, Part, Rows } from "./encoding/rows";
import type { MeshFormat, OutputFile } from "./format";
import { createExportView } from "./view/create-view";
import type { ExportView, Note } from "./view/view";

const ROWS_PER_CHUNK = 2048;

export interface SerialisedFile extends Omit<OutputFile, "parts"> {
  /** Made on demand, so that a large file is never in memory at once. */
  readonly chunks: Iterable<Chunk>;
}

export interface Serialisation {
  readonly files: readonly SerialisedFile[];
  /** Complete once every chunk has been taken. */
  readonly notes: ReadonlySet<string>;
  /** The share of the rows that has been taken, from 0 to 1. */
  progress(): number;
}

export async function serialiseMesh(
  model: Model,
  mesh: Mesh,
  format: MeshFormat,
  fileName: string,
): Promise<Serialisation> {
  const notes = new Set<string>();
  const note = (sentence: string): void => void notes.add(sentence);
  const order = format.holds.includes("second order") ? model.options.elementOrder : 1;
  const view = createExportView(model, mesh, order, note);
  if (format.output !== "picture") noteLosses(model, view, format, note);

  let rowCount = 0;
  let rowsTaken = 0;
  function* chunksOf(parts: readonly Part[]): Iterable<Chunk> {
    for (const part of parts) {
      if (!isRows(part)) yield part;
      else {
        for (let start = 0; start < part.count; start += ROWS_PER_CHUNK) {
          const end = Math.min(part.count, start + ROWS_PER_CHUNK);
          rowsTaken += end - start;
          yield part.render(start, end);
        }
      }
    }
  }

  const outputs = await format.write({ view, mesh, fileName, note });
  const files = outputs.map(({ parts, ...file }) => {
    const listed = [...parts];
    for (const { count } of listed.filter(isRows)) rowCount += count;
    return { ...file, chunks: chunksOf(listed) };
  });
  return { files, notes, progress: () => rowsTaken / Math.max(1, rowCount) };
}

function isRows(part: Part): part is Rows {
  return typeof part === "object" && "render" in part;
}

function noteLosses(model: Model, view: ExportView, { holds }: MeshFormat, note: Note): void {
  if (view.order < model.options.elementOrder) {
    note("The format has no six-node triangles, so three-node ones are written.");
  }
  if (view.periodicLinks.length > 0 && !holds.includes("periodic curves")) {
    note("The nodes of periodic curves match, but the file does not say which curves are paired.");
  }
  const { axes, offset } = view.plane;
  if ((axes !== "xy" || offset !== 0) && !holds.includes("third coordinate")) {
    note(`The format has two coordinates: the model's ${axes[0]} and ${axes[1]} are written.`);
  }
}
