/** What the extension host and the study's page say to each other. */
import type { StudyPlan, StudySeries } from "../../extension/engine";
import type { Location } from "../protocol";

export interface StudySettings extends StudyPlan {
  /** Multiplies the sizes of the first level. */
  readonly sizeFactor: number;
}

export interface Failure {
  readonly message: string;
  readonly location?: Location;
}

/** All that the page shows. It keeps a copy, from which it is restored after a reload. */
export interface StudyState {
  readonly source: string;
  /** Those that gave the series, whatever has been typed since. */
  readonly settings: StudySettings;
  readonly series: readonly StudySeries[];
  readonly status: "running" | "done" | "cancelled";
  readonly failures: readonly Failure[];
}

export type ToStudy =
  | { readonly type: "state"; readonly state: StudyState }
  | { readonly type: "progress"; readonly fraction: number };

export type FromStudy =
  | { readonly type: "ready" }
  | { readonly type: "run"; readonly settings: StudySettings }
  | { readonly type: "cancel" }
  | { readonly type: "reveal"; readonly location: Location };
