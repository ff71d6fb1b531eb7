/** What VTK's two formats share: the cells, and which group each is in. */
import { repeatedLine, type Rows } from "../encoding/rows";
import type { ExportJob } from "../format";
import { type NamedGroup, nameGroups, type NameRules } from "../view/names";
import { type TaggedBlock, taggedBlocks } from "../view/partition";
import { elementCount } from "../view/view";

/** By dimension, then by order. */
const CELL_TYPES = [
  [1, 1],
  [3, 21],
  [5, 22],
];

export interface VtkCells {
  /** Triangles, then edges, then points. */
  readonly blocks: readonly TaggedBlock[];
  readonly types: readonly Rows[];
  readonly groupTags: readonly Rows[];
  /** Each becomes a field array of its name, which holds its tag and dimension. */
  readonly named: readonly NamedGroup[];
}

export function vtkCells(job: ExportJob, rules: NameRules): VtkCells {
  const { view, note } = job;
  const blocks = ([2, 1, 0] as const).flatMap((dimension) => taggedBlocks(job, dimension));
  const column = (valueOf: (block: TaggedBlock) => number): Rows[] =>
    blocks.map((block) => repeatedLine(elementCount(block), String(valueOf(block))));
  return {
    blocks,
    types: column(({ dimension }) => CELL_TYPES[dimension][view.order - 1]),
    groupTags: column(({ groupTag }) => groupTag),
    named: nameGroups(
      view.groups.filter(({ name }) => name !== undefined),
      rules,
      note,
    ),
  };
}
