import { GROUP_COLOURS, measureTriangles, type Mesh } from "../../extension/engine";
import type { DrawnGroup } from "../drawing";
import { MEASURES, type Measure, type MeasureFacts } from "./measures";
import { Scale } from "./scale";

const NO_GROUP = { label: "No group", colour: "#8a8f98" };

export interface Colouring {
  readonly scale: Scale;
  /** For each triangle. */
  readonly values: Float32Array;
  readonly shades: Float32Array;
  /** Where the values are not amounts but indices into these names, and into the colours. */
  readonly categories?: readonly string[];
}

export function groupColour(index: number): string {
  return GROUP_COLOURS[index % GROUP_COLOURS.length].hex;
}

/** Colours meshes of one model on one scale. */
export function colourMeshes(
  meshes: readonly Mesh[],
  measure: Measure,
  groups: readonly DrawnGroup[],
): Colouring[] {
  if (measure === "physicalGroup") return colourByGroup(meshes, groups);
  const samples = meshes.map((mesh) => measureTriangles(mesh, measure));
  return shade(MEASURES[measure], samples);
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
  // Named boundaries take the first colours, and must show against the regions beside them.
  const taken = groups.filter(({ dimension }) => dimension === 1).length;
  const colours = names.map((name, index) =>
    name === undefined ? NO_GROUP.colour : groupColour(taken + index),
  );
  const categories = names.map((name) => name ?? NO_GROUP.label);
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
