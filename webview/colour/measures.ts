/** What the triangles can be coloured by. */
import { QUALITY_COLOURS, type TriangleMeasure } from "../../extension/engine";

const GOOD_TO_POOR: readonly string[] = QUALITY_COLOURS;
const POOR_TO_GOOD = GOOD_TO_POOR.toReversed();
const SMALL_TO_LARGE = ["#2f5fb3", "#6f9bd8", "#b9c2c9", "#e8925c", "#c2452d"];
/** Unlike the scale of quality, so that nobody reads a size or an age as good or poor. */
const LOW_TO_HIGH = ["#fbd38d", "#f5a06b", "#e06c72", "#b04a87", "#74409a", "#463a8c"];

export interface MeasureFacts {
  readonly label: string;
  readonly unit?: string;
  /** From the low end of the scale to the high. */
  readonly colours: readonly string[];
  /** Fixed ends, so that colours compare between meshes. Without them the values set the ends. */
  readonly ends?: readonly [low: number, high: number];
  readonly logarithmic?: boolean;
  /** The low end is this many powers of ten under the high, however small the least value is. */
  readonly decades?: number;
  /** Rises as a triangle gets worse. Absent where no value is worse than another. */
  readonly poorness?: (value: number) => number;
}

const lowIsPoor = { colours: POOR_TO_GOOD, poorness: (value: number) => -value };
const highIsPoor = { colours: GOOD_TO_POOR, poorness: (value: number) => value };

const ofError = { ...highIsPoor, logarithmic: true, decades: 2 };

/** These are known only once a problem has been solved on the mesh. */
export type ErrorMeasure = "truncation" | "discretization";
export type Measure = TriangleMeasure | "physicalGroup" | ErrorMeasure;

export const MEASURES: Record<Measure, MeasureFacts> = {
  smallestAngle: { label: "Smallest angle", unit: "°", ends: [30, 60], ...lowIsPoor },
  largestAngle: { label: "Largest angle", unit: "°", ends: [60, 120], ...highIsPoor },
  shapeQuality: { label: "Shape quality", ends: [0.55, 1], ...lowIsPoor },
  radiusRatio: { label: "Radius ratio", ends: [0.7, 1], ...lowIsPoor },
  skewness: { label: "Skewness", ends: [0, 0.6], ...highIsPoor },
  sizeRatio: {
    label: "Size against target",
    unit: "×",
    colours: SMALL_TO_LARGE,
    ends: [0.5, 2],
    logarithmic: true,
    poorness: (ratio) => Math.abs(Math.log(ratio)),
  },
  targetSize: { label: "Target size", colours: LOW_TO_HIGH, logarithmic: true },
  physicalGroup: { label: "Physical group", colours: [] },
  creationOrder: { label: "Order of creation", colours: LOW_TO_HIGH.toReversed() },
  truncation: { label: "Truncation error", ...ofError },
  discretization: { label: "Discretisation error", ...ofError },
};

export function isErrorMeasure(name: string | undefined): name is ErrorMeasure {
  return name === "truncation" || name === "discretization";
}

export function isMeasure(name: string | undefined): name is Measure {
  return name !== undefined && Object.hasOwn(MEASURES, name);
}
