/** What the extension host and the preview's page say to each other. Typed arrays cross intact. */
import type {
  AlgorithmName,
  DiagnosticCode,
  LineAndColumn,
  Mesh,
  MeshErrors,
  MeshOptions,
  MeshOverrides,
  Parameter,
  ProblemChoice,
  QualitySummary,
  Vector,
} from "../extension/engine";
import type { Drawing } from "./drawing";

export interface Location {
  readonly path: string;
  readonly start: LineAndColumn;
  readonly end: LineAndColumn;
}

export interface Cursor extends LineAndColumn {
  readonly path: string;
}

export interface Problem {
  readonly severity: "error" | "warning";
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly location: Location;
  readonly marks: readonly Vector[];
}

/** What the preview's controls have set in place of the file's own choices. */
export interface Overrides extends MeshOverrides {
  readonly parameters?: Readonly<Record<string, number | string>>;
}

/** The file's own choices, for the controls to show and to return to. */
export interface FileChoices extends Pick<MeshOptions, "algorithm" | "optimize"> {
  readonly parameters: readonly Omit<Parameter, "defaultRange">[];
}

export interface MeshedModel {
  readonly mesh: Mesh;
  readonly quality: QualitySummary;
  /** The time taken to read, check and mesh. */
  readonly milliseconds: number;
}

/** All that one run of a file gives to look at. */
export interface Picture {
  readonly drawing: Drawing;
  readonly choices: FileChoices;
  /** The surfaces that are sound, if there are any. */
  readonly meshed: MeshedModel | undefined;
  /** Errors first. */
  readonly problems: readonly Problem[];
  /** Roughly how many triangles there would be, where that is too many to make unasked. */
  readonly withheldTriangles?: number;
}

/** The same model under the algorithm that is being compared, or why there is none. */
export interface Comparison {
  readonly meshed?: MeshedModel;
  readonly failure?: string;
}

/** The errors of a problem solved on a mesh, or why there are none to show. */
export interface Solution {
  readonly errors?: MeshErrors;
  readonly failure?: string;
}

export type Status =
  | { readonly state: "working"; readonly task: string; readonly fraction: number }
  | { readonly state: "idle" | "cancelled" }
  /** The file has changed since the picture was made, and no run is under way. */
  | { readonly state: "outdated" }
  /** The run broke off for a reason that no line of the file explains. */
  | { readonly state: "failed"; readonly message: string };

/** What a panel is showing. The host decides it, and the page keeps it across reloads. */
export interface Subject {
  readonly source: string;
  /** True if the panel turns to whichever file is being edited. */
  readonly follows?: boolean;
  readonly overrides?: Overrides;
  readonly compared?: AlgorithmName;
}

export type ToWebview =
  /** `solved` is no part of the subject, lest a reload start a long solve unasked. */
  | { readonly type: "subject"; readonly subject: Subject; readonly solved?: ProblemChoice }
  | { readonly type: "picture"; readonly picture: Picture }
  | { readonly type: "comparison"; readonly comparison: Comparison }
  | { readonly type: "solution"; readonly pane: number; readonly solution: Solution }
  | { readonly type: "status"; readonly status: Status }
  | { readonly type: "cursor"; readonly cursor: Cursor | undefined };

export type FromWebview =
  | { readonly type: "ready" | "export" | "write-overrides" }
  | { readonly type: "remesh" | "mesh-anyway" | "cancel" | "resume" }
  /** Takes the user to a problem. */
  | { readonly type: "reveal"; readonly location: Location }
  /** Selects the statement of an entity, and leaves the focus on the mesh. */
  | { readonly type: "pick"; readonly location: Location }
  | { readonly type: "override"; readonly overrides: Overrides }
  | { readonly type: "solve"; readonly choice: ProblemChoice | undefined }
  | { readonly type: "compare"; readonly algorithm: AlgorithmName | undefined };

export interface CameraState {
  /** The model coordinates at the middle of the canvas. */
  readonly x: number;
  readonly y: number;
  readonly pixelsPerUnit: number;
}

/** Kept by VS Code across reloads and upgrades: add optional fields, but never change one. */
export interface SavedState extends Partial<Subject> {
  /** Absent while the view is fitted to the mesh. */
  readonly camera?: CameraState;
  readonly measure?: string;
  /** It stands in for `measure` while a problem is being solved. */
  readonly errorMeasure?: string;
  /** The last that was chosen. */
  readonly problemChoice?: ProblemChoice;
  readonly overlays?: Readonly<Record<string, boolean>>;
  /** The drawer that is open. */
  readonly drawer?: string;
}

export function describeLocation({ path, start }: Location): string {
  return `${path.split(/[\\/]/).at(-1)}:${start.line}`;
}

/** True if an error left nothing to draw. The picture before it is then kept, dimmed. */
export function isBlank({ drawing, problems }: Picture): boolean {
  const isEmpty = drawing.points.length === 0 && drawing.curves.length === 0;
  return isEmpty && problems.some(({ code }) => code !== "no-surface");
}
