import type { Mesh } from "../../mesh";
import type { Model } from "../../model";
import { linearBlocks } from "./blocks";
import { groupBlocks } from "./groups";
import { periodicLinks } from "./periodic";
import { raiseToSecondOrder } from "./second-order";
import { Sides } from "./sides";
import { type ExportView, type Note, ofDimension } from "./view";

export function createExportView(model: Model, mesh: Mesh, order: 1 | 2, note: Note): ExportView {
  const { scalingFactor, saveAll } = model.options;
  const sides = new Sides(mesh);
  const linear = { coordinates: mesh.coordinates, blocks: linearBlocks(mesh, sides) };
  const { coordinates, blocks } =
    order === 2 ? raiseToSecondOrder(model, mesh, linear.blocks, note) : linear;
  const byDimension = ([0, 1, 2] as const).map((dimension) =>
    groupBlocks(model, dimension, ofDimension(blocks, dimension), note),
  );
  return {
    nodeCount: coordinates.length / 2,
    coordinates:
      scalingFactor === 1 ? coordinates : coordinates.map((value) => value * scalingFactor),
    plane: { ...model.plane, offset: model.plane.offset * scalingFactor },
    order,
    blocks: byDimension.flatMap((each) => each.blocks),
    groups: byDimension.flatMap((each) => each.groups),
    sides,
    periodicLinks: periodicLinks(model, byDimension[1].blocks),
    saveAll,
  };
}
