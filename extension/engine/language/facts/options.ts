import { ALGORITHMS, DEFAULT_OPTIONS, OPTIMIZE_LEVELS, type MeshOptions } from "../../options";
import { fact, type Fact } from "./fact";

export interface OptionFact extends Fact {
  readonly defaultValue: number | string | readonly number[];
  /** The words that it takes, if it takes a string. */
  readonly choices?: readonly string[];
  /** The model's option that it sets. */
  readonly sets?: keyof MeshOptions;
  /** What happens instead, if we cannot honour a value other than the default. */
  readonly instead?: string;
}

function option(spellings: string, defaultValue: number, documentation: string): OptionFact {
  return { ...fact([spellings, ` = ${defaultValue};`, documentation]), defaultValue };
}

function honoured(names: string, sets: keyof MeshOptions, documentation: string): OptionFact {
  return { ...option(inMesh(names), Number(DEFAULT_OPTIONS[sets]), documentation), sets };
}

function choice(
  name: string,
  sets: "algorithm" | "optimize",
  choices: readonly string[],
  documentation: string,
): OptionFact {
  const defaultValue = DEFAULT_OPTIONS[sets];
  const row = [inMesh(name), ` = "${defaultValue}";`, documentation] as const;
  return { ...fact(row), defaultValue, choices, sets, addition: true };
}

function declined(names: string, defaultValue: number, instead: string): OptionFact {
  return { ...option(inMesh(names), defaultValue, `Not supported: ${instead}.`), instead };
}

function inMesh(names: string): string {
  return names.replace(/\w+/g, "Mesh.$&");
}

export const OPTIONS: readonly OptionFact[] = [
  honoured("MeshSizeMin|CharacteristicLengthMin", "sizeMin", "The least size, before the factor."),
  honoured(
    "MeshSizeMax|CharacteristicLengthMax",
    "sizeMax",
    "The greatest size, before the factor.",
  ),
  honoured("MeshSizeFactor|CharacteristicLengthFactor", "sizeFactor", "Multiplies every size."),
  honoured(
    "MeshSizeFromPoints|CharacteristicLengthFromPoints",
    "sizeFromPoints",
    "Whether sizes given at points count.",
  ),
  honoured(
    "MeshSizeExtendFromBoundary|CharacteristicLengthExtendFromBoundary",
    "extendFromBoundary",
    "Whether sizes on a boundary carry into its surface.",
  ),
  honoured(
    "MeshSizeFromCurvature|CharacteristicLengthFromCurvature",
    "sizeFromCurvature",
    "Segments per full turn of a curve; 0 is off, and 1 takes MinimumElementsPerTwoPi.",
  ),
  honoured(
    "MinimumCircleNodes|MinimumCirclePoints|MinCircleNodes",
    "minimumCircleNodes",
    "The fewest nodes on a full circle.",
  ),
  honoured(
    "MinimumCurveNodes|MinimumCurvePoints|MinCurveNodes",
    "minimumCurveNodes",
    "The fewest nodes on a curve that is not a line.",
  ),
  honoured("ElementOrder", "elementOrder", "1 for triangles of three nodes, 2 for six."),
  honoured("ScalingFactor", "scalingFactor", "Multiplies coordinates on export."),
  honoured("SaveAll", "saveAll", "Whether to save surfaces that are in no physical group."),
  choice("Method", "algorithm", ALGORITHMS, "The algorithm that fills the surfaces."),
  choice("Improvement", "optimize", OPTIMIZE_LEVELS, "How much work goes into improving the mesh."),
  {
    ...honoured(
      "MinimumAngle",
      "minimumAngle",
      "The smallest angle, in degrees, that ruppert and engwirda guarantee and aflr aims for.",
    ),
    addition: true,
  },
  {
    ...fact([
      "Mesh.MarchCurves",
      " = {curves};",
      "The curves from which aflr marches; all if none.",
    ]),
    defaultValue: [],
    sets: "marchCurves",
    addition: true,
  },
  option(
    "Mesh.MinimumElementsPerTwoPi",
    6,
    "Segments per full turn when MeshSizeFromCurvature is 1.",
  ),
  option("Mesh.Algorithm", 6, "Gmsh's choice of algorithm. Meshfront uses its own."),
  option("Geometry.OldNewReg", 1, "Whether newc, newcl and news share one count."),
  option("Geometry.ToleranceBoolean", 0, "A distance within which booleans merge what is near."),
  option("Geometry.OCCBooleanPreserveNumbering", 1, "Whether operands pass on their tags."),
  option("Geometry.OCCUnionUnify", 1, "Whether a union loses its inner edges."),
  option("Geometry.AutoCoherence", 1, "Whether transforms merge entities that coincide."),
  option("Geometry.CopyMeshingMethod", 0, "Whether Duplicata copies transfinite constraints."),
  option("Geometry.ExtrudeReturnLateralEntities", 1, "Whether Extrude also yields the sides."),
  option("Geometry.ExtrudeSplinePoints", 5, "The spans of the spline that a twist sweeps."),
  option("Geometry.Tolerance", 1e-8, "The share of the model's size within which points coincide."),
  declined("RecombineAll", 0, "triangles are made"),
  declined("SubdivisionAlgorithm", 0, "the triangles are not subdivided"),
  declined("FlexibleTransfinite", 0, "transfinite counts are not scaled"),
  declined(
    "MeshSizeFromParametricPoints|CharacteristicLengthFromParametricPoints",
    0,
    "only the ends of curves give sizes",
  ),
  declined("MinimumLineNodes|MinLineNodes", 2, "a line may be one segment"),
  declined("SecondOrderLinear", 0, "nodes lie on the true curves"),
  declined("ToleranceEdgeLength", 0, "short curves are meshed too"),
  declined("NbPartitions", 0, "the mesh is not partitioned"),
  declined("FirstNodeTag", 1, "nodes are numbered from 1"),
  declined("FirstElementTag", 1, "elements are numbered from 1"),
];

/** Options of Gmsh's window, of its file writers and of the inner workings of its algorithms. */
export const INERT_OPTIONS = new RegExp(
  [
    "^(General|View|PostProcessing|Print|Solver)\\.",
    "^Geometry\\.(?!ScalingFactor$)",
    "^Mesh\\.(Color|Light|Label|Clip|Quality|Radius|Point|Node|Line|Surface|Volume|Normals|Tangents)",
    "^Mesh\\.(Triangles|Quadrangles|Tetrahedra|Hexahedra|Prisms|Pyramids|Trihedra|Explode|Dual)",
    "^Mesh\\.(Voronoi|DrawSkinOnly|NumSubEdges|Format|Binary|Msh|Med|Cgns|Bdf|Stl|Unv|Save|Partition)",
    "^Mesh\\.(Algorithm|Optimize|Smooth|Recombin|Random|HighOrder|BoundaryLayer|Aniso|Angle|Metis)",
    "^Mesh\\.(LcIntegrationPrecision|MaxNumThreads|MaxRetries|RefineSteps|Renumber|Tolerance)",
    "^Mesh\\.(SecondOrderIncomplete|AllowSwap|Compound|IgnorePeriodicity|PreserveNumbering)",
    "^Mesh\\.(Nb|CpuTime|CreateTopology|CrossField|IgnoreParam|MaxIter|MeshOnly|Newton|ReadGroups)",
    "^Mesh\\.(Reparam|SwitchElementTags|ZoneDefinition|MeshSizeFromCurvatureIsotropic)",
  ].join("|"),
);
