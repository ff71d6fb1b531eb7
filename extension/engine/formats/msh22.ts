/** Gmsh's legacy ASCII format, version 2.2. */
import type { ExportJob, MeshFormat } from "./format";
import { describeGroup } from "./view/groups";
import {
  elementCount,
  type ElementBlock,
  type ExportGroup,
  type Note,
  positionText,
} from "./view/view";

/** By dimension, then by order. */
const ELEMENT_TYPES = [
  [15, 15],
  [1, 8],
  [2, 9],
];
const LONGEST_NAME = 128;

export const msh22: MeshFormat = {
  name: "msh22",
  label: "Gmsh MSH 2.2",
  extension: "msh",
  solvers: ["Gmsh", "GetDP", "Elmer", "FreeFEM", "MFEM", "deal.II", "meshio"],
  highestOrder: 2,
  write: (job) => [{ name: job.fileName, chunks: sections(job) }],
};

function* sections(job: ExportJob): Iterable<string> {
  const { view, lines, note } = job;
  const groups = view.groups.filter(({ kind }) => kind !== "remainder" || view.saveAll);
  yield "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n";
  yield physicalNames(groups, note);
  yield `$Nodes\n${view.nodeCount}\n`;
  yield* lines(view.nodeCount, (node) => `${node + 1} ${positionText(view, node)}`);
  yield "$EndNodes\n";
  yield* elements(job, groups);
}

function physicalNames(groups: readonly ExportGroup[], note: Note): string {
  const rows = groups.flatMap((group) => {
    if (group.name === undefined) return [];
    // The format has no escapes, yet meshio takes a last backslash as one.
    const name = [...group.name]
      .slice(0, LONGEST_NAME)
      .join("")
      .replaceAll('"', "'")
      .replace(/\p{Cc}/gu, " ")
      .replace(/\\$/, "/");
    if (name !== group.name) {
      note(`${describeGroup(group)} is named ${JSON.stringify(name)}, which MSH files can hold.`);
    }
    return [`${group.dimension} ${group.tag} "${name}"\n`];
  });
  return rows.length > 0
    ? `$PhysicalNames\n${rows.length}\n${rows.join("")}$EndPhysicalNames\n`
    : "";
}

function* elements(
  { view, lines, note }: ExportJob,
  groups: readonly ExportGroup[],
): Iterable<string> {
  const runs = groups.flatMap(({ tag, blocks }) => blocks.map((block) => ({ tag, block })));
  if (new Set(runs.map(({ block }) => block)).size < runs.length) {
    note("MSH 2.2 gives an element one group, so those in several are written once for each.");
  }
  yield `$Elements\n${runs.reduce((sum, { block }) => sum + elementCount(block), 0)}\n`;
  let written = 0;
  for (const { tag, block } of runs) {
    const header = ` ${ELEMENT_TYPES[block.dimension][view.order - 1]} 2 ${tag} ${block.tag}`;
    yield* lines(
      elementCount(block),
      (element) => `${++written}${header}${nodesOf(block, element)}`,
    );
  }
  yield "$EndElements\n";
}

function nodesOf({ nodes, nodesPerElement }: ElementBlock, element: number): string {
  const end = (element + 1) * nodesPerElement;
  let text = "";
  for (let at = end - nodesPerElement; at < end; at++) text += ` ${nodes[at] + 1}`;
  return text;
}
