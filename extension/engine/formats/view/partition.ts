/** Fits groups to formats that give an element one tag, or that have no place for names. */
import type { Dimension } from "../../model";
import type { ExportJob } from "../format";
import { describeGroup, NOUNS } from "./groups";
import { type ElementBlock, type ExportGroup, ofDimension } from "./view";

export interface TaggedBlock extends ElementBlock {
  readonly groupTag: number;
}

const MOST_LISTED = 8;

/** The groups of one dimension, the remainder among them, of which the user is told. */
export function groupsOf({ view, note }: ExportJob, dimension: Dimension): ExportGroup[] {
  const groups = ofDimension(view.groups, dimension);
  const remainder = groups.find(({ kind }) => kind === "remainder");
  if (remainder) {
    const tags = remainder.blocks.map(({ modelTag }) => modelTag);
    const listed = tags.slice(0, MOST_LISTED).join(", ") + (tags.length > MOST_LISTED ? ", …" : "");
    const entities = `${NOUNS[dimension]} {${listed}}`;
    note(`${entities} is in no physical group, and is written as group ${remainder.tag}.`);
  }
  return groups;
}

/**
 * The groups of one dimension, with each entity left only in the one that has the fewest members:
 * "inlet" says more of a curve than "all sides" does.
 */
export function disjointGroups(job: ExportJob, dimension: Dimension): ExportGroup[] {
  const groups = groupsOf(job, dimension);
  const owners = new Map<ElementBlock, ExportGroup>();
  for (const group of groups.toSorted((a, b) => a.blocks.length - b.blocks.length)) {
    for (const block of group.blocks) if (!owners.has(block)) owners.set(block, group);
  }
  return groups.flatMap((group) => {
    const blocks = group.blocks.filter((block) => owners.get(block) === group);
    if (blocks.length === group.blocks.length) return group;
    const rivals = new Set(group.blocks.flatMap((block) => owners.get(block) ?? []));
    rivals.delete(group);
    job.note(
      `The format gives a ${NOUNS[dimension].toLowerCase()} one group, so ${describeGroup(group)} ` +
        `loses ${blocks.length > 0 ? "some" : "all"} of its members to ` +
        `${[...rivals].map(describeGroup).join(" and ")}.`,
    );
    return blocks.length > 0 ? { ...group, blocks } : [];
  });
}

/** The grouped blocks of one dimension in the view's order, each with its one group's tag. */
export function taggedBlocks(job: ExportJob, dimension: Dimension): TaggedBlock[] {
  const tags = new Map(
    disjointGroups(job, dimension).flatMap(({ tag, blocks }) =>
      blocks.map((block) => [block, tag] as const),
    ),
  );
  return job.view.blocks.flatMap((block) => {
    const groupTag = tags.get(block);
    return groupTag === undefined ? [] : { ...block, groupTag };
  });
}

/** For each node, the tag of the last block that has it, or 0. */
export function nodeTags(nodeCount: number, blocks: readonly TaggedBlock[]): Uint32Array {
  const tags = new Uint32Array(nodeCount);
  for (const { nodes, groupTag } of blocks) for (const node of nodes) tags[node] = groupTag;
  return tags;
}

/** Tells the user which number stands for each name, and returns that key as `#` comments. */
export function keyToNumbers({ view, note }: ExportJob): string {
  const key = view.groups
    .filter(({ name }) => name !== undefined)
    .map((group) => `${describeGroup(group)} is ${group.tag}`);
  if (key.length > 0) note(`The format has numbers for names: ${key.join(", ")}.`);
  return key.map((line) => `# ${line}\n`).join("");
}

/** Tells the user that the file's groups of one dimension are not written. */
export function omitGroups({ view, note }: ExportJob, dimension: Dimension): void {
  const declared = ofDimension(view.groups, dimension).filter(({ kind }) => kind === "physical");
  if (declared.length === 0) return;
  const noun = NOUNS[dimension].toLowerCase();
  note(
    `The format has no groups of ${noun}s, so it omits ${declared.map(describeGroup).join(", ")}.`,
  );
}
