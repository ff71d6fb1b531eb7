/** FreeFEM's own .msh format: three counts, then labelled vertices, triangles and edges. */
import { integerRows, lines, type Part } from "./encoding/rows";
import type { ExportJob, MeshFormat } from "./format";
import { keyToNumbers, nodeTags, taggedBlocks } from "./view/partition";
import { countElements, planarText } from "./view/view";

export const freefem: MeshFormat = {
  name: "freefem",
  label: "FreeFEM",
  output: "mesh",
  extensions: ["msh"],
  solvers: ["FreeFEM"],
  holds: [],
  write: (job) => [{ name: job.fileName, parts: sections(job) }],
};

function* sections(job: ExportJob): Iterable<Part> {
  const { view } = job;
  const [points, curves, surfaces] = ([0, 1, 2] as const).map((each) => taggedBlocks(job, each));
  const labels = nodeTags(view.nodeCount, [...curves, ...points]);
  // The format has no comments either, so the key is in the note alone.
  keyToNumbers(job);
  yield `${view.nodeCount} ${countElements(surfaces)} ${countElements(curves)}\n`;
  yield lines(view.nodeCount, (node) => `${planarText(view, node)} ${labels[node]}`);
  for (const { nodes, nodesPerElement, groupTag } of [...surfaces, ...curves]) {
    yield integerRows(nodes, nodesPerElement, { origin: 1, after: ` ${groupTag}` });
  }
}
