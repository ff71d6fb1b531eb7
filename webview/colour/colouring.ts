import {
  GROUP_COLOURS,
  measureTriangles,
  type ErrorField,
  type Mesh,
  type MeshErrors,
} from "../../extension/engine";
import type { DrawnGroup } from "../drawing";
import {
  isErrorMeasure,
  MEASURES,
  type ErrorMeasure,
  type Measure,
  type MeasureFacts,
} from "./measures";
import { Scale } from "./scale";

export const NEUTRAL_COLOUR = "#8a8f98";
/** Soft, so that the strong colours of named boundaries show against them. */
const REGION_COLOURS = [
  "#5b8fc9",
  "#e0b25c",
  "#62ad86",
  "#c9809b",
  "#9585cc",
  "#d98a66",
  "#a9b85e",
  "#5cb0b5",
];

export interface Colouring {
  readonly scale: Scale;
  /** For each triangle. */
  readonly values: Float32Array;
  readonly shades: Float32Array;
  /** Where the values are not amounts but indices into these names, and into the colours. */
  readonly categories?: readonly string[];
  /** Where the values are the sizes of these errors. */
  readonly errors?: ErrorField;
}

export function groupColour(index: number): string {
  return GROUP_COLOURS[index % GROUP_COLOURS.length].hex;
}

/** What there is to colour in one pane. */
export interface Specimen {
  readonly mesh: Mesh;
  readonly errors?: MeshErrors;
}

/** Colours meshes of one model on one scale. One whose errors are still unknown gets no colouring. */
export function colourMeshes(
  specimens: readonly Specimen[],
  measure: Measure,
  groups: readonly DrawnGroup[],
): (Colouring | undefined)[] {
  if (isErrorMeasure(measure)) return colourByError(specimens, measure);
  const meshes = specimens.map(({ mesh }) => mesh);
  if (measure === "physicalGroup") return colourByGroup(meshes, groups);
  const samples = meshes.map((mesh) => measureTriangles(mesh, measure));
  return shade(MEASURES[measure], samples);
}

function colourByError(
  specimens: readonly Specimen[],
  measure: ErrorMeasure,
): (Colouring | undefined)[] {
  const fields = specimens.map(({ errors }) => errors?.[measure]);
  const sizes = fields.map((field) => new Float32Array(field?.values ?? []).map(Math.abs));
  return shade(MEASURES[measure], sizes).map(
    (colouring, at) => fields[at] && { ...colouring, errors: fields[at] },
  );
}

function shade(facts: MeasureFacts, samples: readonly Float32Array[]): Colouring[] {
  const scale = new Scale(facts, samples);
  return samples.map((values) => ({
    scale,
    values,
    shades: values.map((value) => scale.shadeOf(value)),
  }));
}

/** A surface that is in several groups takes a colour of its own, under all their names. */
function colourByGroup(meshes: readonly Mesh[], groups: readonly DrawnGroup[]): Colouring[] {
  const labels = groupLabels(groups, 2);
  const nameOf = (tag: number): string | undefined => labels.get(tag)?.join(" + ");
  const names = [
    ...new Set(meshes.flatMap(({ surfaces }) => surfaces.map(({ tag }) => nameOf(tag)))),
  ];
  const samples = meshes.map(({ triangles, surfaces }) => {
    const values = new Float32Array(triangles.length / 3);
    for (const { tag, firstTriangle, triangleCount } of surfaces) {
      values.fill(names.indexOf(nameOf(tag)), firstTriangle, firstTriangle + triangleCount);
    }
    return values;
  });
  const colours = names.map((name, index) =>
    name === undefined ? NEUTRAL_COLOUR : REGION_COLOURS[index % REGION_COLOURS.length],
  );
  const categories = names.map((name) => name ?? "No group");
  return shade({ ...MEASURES.physicalGroup, colours }, samples).map((colouring) => ({
    ...colouring,
    categories,
  }));
}

/** The labels of the groups that each entity is in, by its tag. */
export function groupLabels(
  groups: readonly DrawnGroup[],
  dimension: number,
): Map<number, string[]> {
  const labels = new Map<number, string[]>();
  for (const { label, members } of groups.filter((group) => group.dimension === dimension)) {
    for (const tag of members) labels.set(tag, [...(labels.get(tag) ?? []), label]);
  }
  return labels;
}
