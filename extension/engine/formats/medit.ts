/** INRIA's Medit format, in ASCII. Version 2 says that its numbers are in double precision. */
import { integerRows, lines, type Part } from "./encoding/rows";
import type { ExportJob, MeshFormat } from "./format";
import { keyToNumbers, nodeTags, type TaggedBlock, taggedBlocks } from "./view/partition";
import { countElements, planarText } from "./view/view";

export const medit: MeshFormat = {
  name: "medit",
  label: "Medit",
  output: "mesh",
  extensions: ["mesh"],
  solvers: ["Mmg", "Medit", "ViZiR"],
  holds: [],
  write: (job) => [{ name: job.fileName, parts: sections(job) }],
};

function* sections(job: ExportJob): Iterable<Part> {
  const { view } = job;
  const references = nodeTags(view.nodeCount, taggedBlocks(job, 0));
  yield `MeshVersionFormatted 2\n${keyToNumbers(job)}Dimension\n2\nVertices\n${view.nodeCount}\n`;
  yield lines(view.nodeCount, (node) => `${planarText(view, node)} ${references[node]}`);
  yield* elements("Edges", taggedBlocks(job, 1));
  yield* elements("Triangles", taggedBlocks(job, 2));
  yield "End\n";
}

function* elements(keyword: string, blocks: readonly TaggedBlock[]): Iterable<Part> {
  yield `${keyword}\n${countElements(blocks)}\n`;
  for (const { nodes, nodesPerElement, groupTag } of blocks) {
    yield integerRows(nodes, nodesPerElement, { origin: 1, after: ` ${groupTag}` });
  }
}
