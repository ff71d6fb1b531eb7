import { bySpelling, fact, type Fact, type Row } from "./fact";

export interface FieldOptionFact extends Fact {
  readonly type: "number" | "list" | "string";
  /** What the option's numbers are tags of. */
  readonly refersTo: "Point" | "Curve" | "Surface" | "Field" | undefined;
}

export interface FieldFact extends Fact {
  /** By every spelling. Absent for types that we do not honour. */
  readonly options?: ReadonlyMap<string, FieldOptionFact>;
}

function option(
  spellings: string,
  documentation: string,
  type: FieldOptionFact["type"] = "number",
  refersTo?: FieldOptionFact["refersTo"],
): FieldOptionFact {
  const list = refersTo ? " = {tags};" : " = {numbers};";
  const signature = { number: " = number;", list, string: ' = "text";' }[type];
  return { ...fact([spellings, signature, documentation]), type, refersTo };
}

function field(spellings: string, documentation: string, options: FieldOptionFact[]): FieldFact {
  return { ...fact([spellings, "", documentation]), options: bySpelling(options) };
}

function perAxis(suffix: string, documentation: string): FieldOptionFact[] {
  return ["X", "Y", "Z"].map((axis) =>
    option(axis + suffix, `${documentation} ${axis.toLowerCase()}.`),
  );
}

const INPUT = option("InField|IField", "The field that this one reads.", "number", "Field");
const INPUTS = option("FieldsList", "The fields to compare.", "list", "Field");
const SIZES = [option("VIn", "The size inside."), option("VOut", "The size outside.")];
const THICKNESS = option(
  "Thickness",
  "The width of a band outside, over which VIn turns into VOut.",
);
const ROUND = [...perAxis("Center", "The centre's"), option("Radius", "The radius.")];
const POINTS = option("PointsList|NodesList|VerticesList", "Tags of points.", "list", "Point");
const CURVES = option("CurvesList|EdgesList", "Tags of curves.", "list", "Curve");
const FORMULA = option("F", "The formula.", "string");
const STEP = option("Delta", "The distance between the places that are read.");
const GRADING = option("Grading", "G: the size grows by 1 over a distance of G. 5 by default.");
const ENTITIES = [
  POINTS,
  CURVES,
  option("SurfacesList|FacesList", "Tags of surfaces.", "list", "Surface"),
];
const REGION = [
  ...ENTITIES,
  option("VolumesList|RegionsList", "Tags of volumes.", "list"),
  option("IncludeBoundary", "Whether the entities' boundaries count too."),
  option("IncludeEmbedded", "Whether what is embedded in the entities counts too."),
];

const UNSUPPORTED = [
  "AttractorAnisoCurve",
  "AutomaticMeshSizeField",
  "BoundaryLayer",
  "Curvature",
  "ExternalProcess",
  "IntersectAniso",
  "Laplacian",
  "LonLat",
  "MathEvalAniso",
  "MaxEigenHessian",
  "MinAniso",
  "PostView",
  "Structured",
];

const ADDITIONS = [
  field("AirfoilSpacing", "Even segments round each section, finer at its tail and nose.", [
    CURVES,
    option(
      "BoundaryRefinement",
      "R_b: a section's length over its longest segment. 100 by default.",
    ),
    option("BoundaryGrading", "G_b: the longest segment over the shortest. 5 by default."),
    option(
      "EndFraction",
      "The share of the length, at each end, over which segments grow. 0.25 by default.",
    ),
    GRADING,
  ]),
  field("FeatureSize", "Sizes from the geometry alone: its gaps, short curves and curvature.", [
    option("Refinement", "R: how many elements span a feature. 5 by default."),
    GRADING,
  ]),
  field("Gradation", "Another field, lowered wherever it grows too fast.", [INPUT, GRADING]),
  field("InverseDistance", "The boundary segments' lengths, weighted by one over their distance.", [
    option("CurvesList", "The curves to read; each surface's own by default.", "list", "Curve"),
  ]),
  field(
    "Piecewise",
    "A formula on some entities or under a condition, and another field elsewhere.",
    [
      FORMULA,
      option("Condition", "Where the formula holds, such as x < 0.5.", "string"),
      option("Otherwise", "The field that holds elsewhere.", "number", "Field"),
      ...REGION,
    ],
  ),
  field("Poisson", "Spreads the sizes of point and curve sources smoothly, by a Poisson solve.", [
    POINTS,
    CURVES,
    option(
      "PointSizes",
      "One size for all the points, or one for each; their own by default.",
      "list",
    ),
    option(
      "CurveSizes",
      "One size for all the curves, or one for each; their ends' by default.",
      "list",
    ),
    option("Intensity", "The larger, the further each source holds its size. 1 by default."),
  ]),
  field("TangentTurning", "Divides curves so that each segment turns by an angle at most.", [
    option("CurvesList", "The curves to divide; all by default.", "list", "Curve"),
    option("Angle", "The most turning in a segment, in degrees. 10 by default."),
    GRADING,
  ]),
];

export const FIELDS: readonly FieldFact[] = [
  field("Ball", "One size inside a ball and another outside.", [...SIZES, ...ROUND, THICKNESS]),
  field("Box", "One size inside a box and another outside.", [
    ...SIZES,
    ...perAxis("Min", "The least"),
    ...perAxis("Max", "The greatest"),
    THICKNESS,
  ]),
  field("Constant", "One size on some entities and another elsewhere.", [...SIZES, ...REGION]),
  field("Cylinder", "One size inside a cylinder and another outside.", [
    ...SIZES,
    ...ROUND,
    ...perAxis("Axis", "The half-axis along"),
  ]),
  field("Distance|Attractor", "The distance to the nearest of some points and curves.", [
    ...ENTITIES,
    option("Sampling|NumPointsPerCurve|NNodesByEdge", "How many samples stand for each curve."),
    ...["X", "Y", "Z"].map((axis) =>
      option(`Field${axis}`, `A field to use as ${axis.toLowerCase()}.`, "number", "Field"),
    ),
  ]),
  field("Extend", "Carries the lengths of some curves' segments into the surfaces.", [
    ...ENTITIES.slice(1),
    option("DistMax", "The distance at which the size reaches SizeMax."),
    option("SizeMax", "The size from DistMax on."),
    option("Power", "How fast the curves' sizes fade; 1 is linear."),
  ]),
  field(
    "Frustum",
    "Sizes in a hollow cone, blended from its two ends and two radii.",
    [1, 2].flatMap((end) => [
      ...perAxis(String(end), `End ${end}'s`),
      option(`InnerR${end}|R${end}_inner`, `The inner radius at end ${end}.`),
      option(`OuterR${end}|R${end}_outer`, `The outer radius at end ${end}.`),
      option(`InnerV${end}|V${end}_inner`, `The size at the inner radius of end ${end}.`),
      option(`OuterV${end}|V${end}_outer`, `The size at the outer radius of end ${end}.`),
    ]),
  ),
  field("Gradient", "The slope of another field.", [
    INPUT,
    STEP,
    option("Kind", "0, 1 or 2 for the slope along x, y or z; 3 for the steepest."),
  ]),
  field("MathEval", "A formula in x, y, z and other fields (F1, F2, ...).", [FORMULA]),
  field("Max", "The greatest of several fields.", [INPUTS]),
  field("Mean", "The mean of another field at a place and around it.", [INPUT, STEP]),
  field("Min", "The least of several fields.", [INPUTS]),
  field("Octree", "Another field, unchanged.", [INPUT]),
  field("Param", "Another field, read at the place that three formulas give.", [
    INPUT,
    ...["X", "Y", "Z"].map((axis) =>
      option(`F${axis}`, `The formula for ${axis.toLowerCase()}.`, "string"),
    ),
  ]),
  field("Restrict", "Another field, on some entities only.", [INPUT, ...REGION]),
  field("Threshold", "Turns a distance into a size.", [
    INPUT,
    option("SizeMin|LcMin", "The size up to DistMin."),
    option("SizeMax|LcMax", "The size from DistMax on."),
    option("DistMin", "The distance at which the size starts to change."),
    option("DistMax", "The distance at which the size stops changing."),
    option("Sigmoid", "Whether to blend along an S-curve, not a straight line."),
    option("StopAtDistMax", "Whether to set no size beyond DistMax."),
  ]),
  ...ADDITIONS.map((entry) => ({ ...entry, addition: true })),
  ...UNSUPPORTED.map((name): Row => [name, "", "Not supported."]).map(fact),
];
