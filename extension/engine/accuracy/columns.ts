import type { StudyLevel } from "./study";

export interface StudyColumn {
  readonly title: string;
  readonly text: (level: StudyLevel) => string;
}

const whole = (value: number): string => value.toLocaleString("en");
const order = (value: number | null): string =>
  value?.toFixed(2).replace(/^-(0\.00)$/, "$1") ?? "-";

/** The table of a study, on the command line and in the editor. */
export const STUDY_COLUMNS: readonly StudyColumn[] = [
  { title: "Triangles", text: (level) => whole(level.triangles) },
  { title: "Truncation L2", text: (level) => level.truncationL2.toExponential(2) },
  { title: "Order", text: (level) => order(level.truncationOrder) },
  { title: "Discretisation L2", text: (level) => level.discretizationL2.toExponential(2) },
  { title: "Order", text: (level) => order(level.discretizationOrder) },
  { title: "Largest error", text: (level) => level.discretizationMax.toExponential(2) },
  { title: "Iterations", text: (level) => whole(level.iterations) },
  { title: "Mesh ms", text: (level) => whole(level.milliseconds.mesh) },
  { title: "Solve ms", text: (level) => whole(level.milliseconds.solve) },
];
