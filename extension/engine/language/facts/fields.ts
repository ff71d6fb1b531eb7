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
  const signature = { number: " = number;", list: " = {tags};", string: ' = "text";' }[type];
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
const ENTITIES = [
  option("PointsList|NodesList|VerticesList", "Tags of points.", "list", "Point"),
  option("CurvesList|EdgesList", "Tags of curves.", "list", "Curve"),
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
  "Extend",
  "ExternalProcess",
  "Frustum",
  "Gradient",
  "IntersectAniso",
  "Laplacian",
  "LonLat",
  "MathEvalAniso",
  "MaxEigenHessian",
  "Mean",
  "MinAniso",
  "Octree",
  "Param",
  "PostView",
  "Structured",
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
  field("MathEval", "A formula in x, y, z and other fields (F1, F2, ...).", [
    option("F", "The formula.", "string"),
  ]),
  field("Max", "The greatest of several fields.", [INPUTS]),
  field("Min", "The least of several fields.", [INPUTS]),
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
  ...UNSUPPORTED.map((name): Row => [name, "", "Not supported."]).map(fact),
];
