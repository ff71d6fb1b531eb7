import type { Dimension, Model } from "../../model";
import { type ElementBlock, type ExportGroup, type Note, ofDimension } from "./view";

export const NOUNS = ["Point", "Curve", "Surface"];

/** Names a group for a message, as in `Physical Curve "inlet"`. */
export function describeGroup({
  dimension,
  name,
  tag,
}: Pick<ExportGroup, "dimension" | "name" | "tag">): string {
  return `Physical ${NOUNS[dimension]} ${name === undefined ? tag : JSON.stringify(name)}`;
}

/** Gives the blocks of one dimension positive tags, and puts them in groups. */
export function groupBlocks(
  model: Model,
  dimension: Dimension,
  entityBlocks: readonly ElementBlock[],
  note: Note,
): { blocks: ElementBlock[]; groups: ExportGroup[] } {
  const entityTags = new PositiveTags(entityBlocks);
  const byEntity = new Map(
    entityBlocks.map((block) => [block.tag, { ...block, tag: entityTags.for(block.tag) }]),
  );
  const blocks = [...byEntity.values()];

  const declared = ofDimension(model.physicalGroups, dimension);
  const groupTags = new PositiveTags(declared);
  const groups = declared.flatMap((group): ExportGroup[] => {
    const members = group.members.flatMap((tag) => byEntity.get(tag) ?? []).sort(byTag);
    if (members.length === 0) {
      note(`${describeGroup(group)} is left out: nothing of it is in the mesh.`);
      return [];
    }
    if (members.length < group.members.length) {
      note(`${describeGroup(group)} is written without its members that are not in the mesh.`);
    }
    const tag = groupTags.for(group.tag);
    if (tag !== group.tag)
      note(`${describeGroup(group)} has the tag ${tag}, as tags must be positive.`);
    return [{ dimension, tag, name: group.name, kind: "physical", blocks: members }];
  });

  const grouped = new Set(groups.flatMap((group) => group.blocks));
  const rest = blocks.filter(
    (block) => !grouped.has(block) && (dimension === 2 || block.isBoundary),
  );
  if (declared.length === 0) {
    for (const block of rest) {
      groups.push({ dimension, tag: block.tag, name: undefined, kind: "default", blocks: [block] });
    }
  } else if (rest.length > 0) {
    groups.push({
      dimension,
      tag: groupTags.unused(),
      name: undefined,
      kind: "remainder",
      blocks: rest,
    });
  }
  return { blocks, groups: groups.sort(byTag) };
}

function byTag(first: { tag: number }, second: { tag: number }): number {
  return first.tag - second.tag;
}

class PositiveTags {
  private highest: number;

  constructor(taken: readonly { tag: number }[]) {
    this.highest = taken.reduce((highest, { tag }) => Math.max(highest, tag), 0);
  }

  for(tag: number): number {
    return tag > 0 ? tag : this.unused();
  }

  unused(): number {
    return ++this.highest;
  }
}
