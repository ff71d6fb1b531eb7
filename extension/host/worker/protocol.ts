/** What the extension host and the meshing worker say to each other. */
import type { Location, Overrides, Picture, Problem, Solution } from "../../../webview/protocol";
import type { StudySettings } from "../../../webview/study/protocol";
import type { AlgorithmName, Mesh, ProblemChoice, StudyLevel } from "../../engine";

export interface Sources {
  readonly path: string;
  /** The text, by path, of files that differ from what is on disk. */
  readonly unsaved: ReadonlyMap<string, string>;
  /** The only folders that may be read, where the workspace is not trusted. */
  readonly confinedTo: string[] | undefined;
  readonly overrides?: Overrides;
}

export interface PreviewRequest {
  readonly sources: Sources;
  /** A larger mesh is withheld, for the user to be asked. */
  readonly mostTriangles: number;
}

export interface PreviewResult {
  readonly picture: Picture;
  /** The sources with the text of every file fixed, so that they give this picture again. */
  readonly snapshot: Sources;
}

export interface ErrorsRequest {
  /** Those that gave the mesh. */
  readonly sources: Sources;
  readonly mesh: Mesh;
  readonly choice: ProblemChoice;
}

export interface OverrideEdits {
  readonly edits: readonly { readonly location: Location; readonly text: string }[];
  /** The parameters that no edit can set. */
  readonly unwritten: readonly string[];
}

export interface ExportRequest {
  readonly sources: Sources;
  /** The name of one of `FORMATS`. */
  readonly format: string;
  readonly path: string;
}

export interface ExportResult {
  readonly written:
    | {
        readonly triangleCount: number;
        readonly files: string[];
        readonly notes: readonly string[];
      }
    | undefined;
  /** Errors first. There is at least one if nothing was written. */
  readonly problems: readonly Problem[];
}

export interface StudyRequest {
  readonly sources: Sources;
  readonly settings: StudySettings;
}

export interface Jobs {
  preview: { request: PreviewRequest; result: PreviewResult };
  errors: { request: ErrorsRequest; result: Solution };
  overrideEdits: { request: Sources; result: OverrideEdits };
  export: { request: ExportRequest; result: ExportResult };
  study: { request: StudyRequest; result: Problem[] };
}

export type JobName = keyof Jobs;

export type JobEvent =
  /** The script has run: the paths it tried to read, found or not, and what it printed. */
  | { readonly type: "evaluated"; readonly paths: string[]; readonly output: readonly string[] }
  | { readonly type: "progress"; readonly fraction: number }
  | { readonly type: "level"; readonly algorithm: AlgorithmName; readonly level: StudyLevel }
  /** The job waits for `write` or for its end before it touches the disk. */
  | { readonly type: "ready-to-write" };

export interface JobContext {
  readonly emit: (event: JobEvent) => void;
  readonly progress: (fraction: number) => void;
  /** Until this resolves the thread may be killed at any moment; after, the signal cancels. */
  readonly beginWriting: () => Promise<AbortSignal>;
}

export interface StartMessage<Name extends JobName = JobName> {
  readonly type: "start";
  readonly name: Name;
  readonly request: Jobs[Name]["request"];
}

export type ToWorker = StartMessage | { readonly type: "write" } | { readonly type: "abort" };

export type FromWorker =
  | JobEvent
  | { readonly type: "done"; readonly result: Jobs[JobName]["result"] }
  | { readonly type: "aborted" }
  | { readonly type: "failed"; readonly message: string };
