import type { ExportView, Note } from "./view/view";

export type Chunk = string | Uint8Array;

export interface OutputFile {
  /** Relative to the folder of the path that the user chose, with forward slashes. */
  readonly name: string;
  /** Made on demand, so that a large file is never in memory at once. */
  readonly chunks: Iterable<Chunk>;
}

/** What a format is given to work with. */
export interface ExportJob {
  readonly view: ExportView;
  /** The last part of the path that the user chose. */
  readonly fileName: string;
  readonly note: Note;
  /** A line of text for each node or element, in chunks. These lines measure the progress. */
  readonly lines: (count: number, line: (index: number) => string) => Iterable<string>;
}

export interface MeshFormat {
  /** What `--format` takes. */
  readonly name: string;
  readonly label: string;
  /** Without the dot. */
  readonly extension: string;
  /** Programs that read it, by which people look for it. */
  readonly solvers: readonly string[];
  readonly highestOrder: 1 | 2;
  write(job: ExportJob): OutputFile[];
}
