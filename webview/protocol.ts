/** What the extension host and the preview's page say to each other. Typed arrays cross intact. */
import type { LineAndColumn, Mesh, MeshOverrides, QualitySummary } from "../extension/engine";

export interface Location {
  readonly path: string;
  readonly start: LineAndColumn;
  readonly end: LineAndColumn;
}

export interface Problem {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly location: Location;
}

/** What the preview's controls have set in place of the file's own choices. */
export interface Overrides extends MeshOverrides {
  readonly parameters?: Readonly<Record<string, number | string>>;
}

export interface MeshedModel {
  readonly mesh: Mesh;
  readonly quality: QualitySummary;
  /** The time taken to read, check and mesh. */
  readonly milliseconds: number;
}

export type Status =
  | { readonly state: "meshing"; readonly fraction: number }
  /** Errors come first. If there is one, the mesh on show is an older one. */
  | { readonly state: "finished"; readonly problems: readonly Problem[] }
  /** The run broke off for a reason that no line of the file explains. */
  | { readonly state: "failed"; readonly message: string };

export type ToWebview =
  | { readonly type: "source"; readonly uri: string }
  | { readonly type: "mesh"; readonly meshed: MeshedModel }
  | { readonly type: "status"; readonly status: Status };

export type FromWebview =
  | { readonly type: "ready" }
  | { readonly type: "export" }
  | { readonly type: "reveal"; readonly location: Location };

export interface CameraState {
  /** The model coordinates at the middle of the canvas. */
  readonly x: number;
  readonly y: number;
  readonly pixelsPerUnit: number;
}

/** Kept by VS Code across reloads and upgrades: add optional fields, but never change one. */
export interface SavedState {
  readonly source?: string;
  /** Absent while the view is fitted to the mesh. */
  readonly camera?: CameraState;
  readonly measure?: string;
}

export function describeLocation({ path, start }: Location): string {
  return `${path.split(/[\\/]/).at(-1)}:${start.line}`;
}
