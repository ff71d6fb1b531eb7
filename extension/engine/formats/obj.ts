/** Wavefront OBJ: faces, lines and points, each under all the groups that it is in. */
import { integerRows, lines, type Part } from "./encoding/rows";
import type { ExportJob, MeshFormat } from "./format";
import { nameGroups, type NameRules, oneWord } from "./view/names";
import { groupsOf } from "./view/partition";
import { type ElementBlock, positionText } from "./view/view";

const STATEMENTS = ["p ", "l ", "f "];

/** A space parts names, a hash starts a comment, and a backslash continues the line. */
const NAME_RULES: NameRules = { clean: (name) => oneWord(name, /[\s\p{C}#\\]+/u) };

export const obj: MeshFormat = {
  name: "obj",
  label: "Wavefront OBJ",
  output: "mesh",
  extensions: ["obj"],
  solvers: ["Blender", "MeshLab", "libigl"],
  holds: ["third coordinate"],
  write: (job) => [{ name: job.fileName, parts: statements(job) }],
};

function* statements(job: ExportJob): Iterable<Part> {
  const { view, note } = job;
  yield lines(view.nodeCount, (node) => `v ${positionText(view, node)}`);
  const groups = ([2, 1, 0] as const).flatMap((dimension) => groupsOf(job, dimension));
  const names = new Map<ElementBlock, string[]>();
  for (const { name, blocks } of nameGroups(groups, NAME_RULES, note)) {
    for (const block of blocks) names.set(block, [...(names.get(block) ?? []), name]);
  }
  for (const [{ dimension, nodes, nodesPerElement }, itsNames] of names) {
    yield `g ${itsNames.join(" ")}\n`;
    yield integerRows(nodes, nodesPerElement, { origin: 1, before: STATEMENTS[dimension] });
  }
}
