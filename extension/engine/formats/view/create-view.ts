import type { Mesh } from "../../mesh";
import type { Model } from "../../model";
import { linearBlocks } from "./blocks";
import { groupBlocks } from "./groups";
import { raiseToSecondOrder } from "./second-order";
import type { ExportView, Note } from "./view";

export function createExportView(model: Model, mesh: Mesh, order: 1 | 2, note: Note): ExportView {
  const { scalingFactor, saveAll } = model.options;
  const linear = { coordinates: mesh.coordinates, blocks: linearBlocks(mesh) };
  const { coordinates, blocks } =
    order === 2 ? raiseToSecondOrder(model, mesh, linear.blocks) : linear;
  const byDimension = ([0, 1, 2] as const).map((dimension) =>
    groupBlocks(
      model,
      dimension,
      blocks.filter((block) => block.dimension === dimension),
      note,
    ),
  );
  return {
    nodeCount: coordinates.length / 2,
    coordinates:
      scalingFactor === 1 ? coordinates : coordinates.map((value) => value * scalingFactor),
    plane: { ...model.plane, offset: model.plane.offset * scalingFactor },
    order,
    blocks: byDimension.flatMap((each) => each.blocks),
    groups: byDimension.flatMap((each) => each.groups),
    saveAll,
  };
}
