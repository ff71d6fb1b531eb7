import type { Mesh } from "../mesh";
import type { Part } from "./encoding/rows";
import type { ExportView, Note } from "./view/view";

export interface OutputFile {
  /** Relative to the folder of the path that the user chose, with forward slashes. */
  readonly name: string;
  readonly parts: Iterable<Part>;
  /** It is a starting point for the user, whose own version is never replaced. */
  readonly onlyIfMissing?: boolean;
}

/** What a format is given to work with. */
export interface ExportJob {
  readonly view: ExportView;
  /** For its quality. The view numbers corner nodes and triangles as the mesh does. */
  readonly mesh: Mesh;
  /** The last part of the path that the user chose. */
  readonly fileName: string;
  readonly note: Note;
}

/** What only some formats can hold. The user is told of each that a model needs and loses. */
export type Feature = "second order" | "periodic curves" | "third coordinate";

export interface MeshFormat {
  /** What `--format` takes. */
  readonly name: string;
  readonly label: string;
  /** What the path that the user chooses stands for. */
  readonly output: "mesh" | "folder" | "picture";
  /** Without their dots, the usual one first. A folder has none. */
  readonly extensions: readonly string[];
  /** Programs that read it, by which people look for it. */
  readonly solvers: readonly string[];
  readonly holds: readonly Feature[];
  write(job: ExportJob): OutputFile[] | Promise<OutputFile[]>;
}

/** The name that several files of one export share: the chosen one, less a known extension. */
export function stemOf(fileName: string, extensions: readonly string[]): string {
  const extension = extensions.find((each) => fileName.toLowerCase().endsWith(`.${each}`));
  return extension === undefined ? fileName : fileName.slice(0, -extension.length - 1);
}
