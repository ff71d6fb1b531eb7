/** SU2's native format. It counts from 0, and takes its element types from VTK. */
import { integerRows, lines, type Part } from "./encoding/rows";
import type { ExportJob, MeshFormat } from "./format";
import { describeGroup } from "./view/groups";
import { nameGroups, type NameRules, oneWord } from "./view/names";
import { disjointGroups, omitGroups } from "./view/partition";
import { countElements, ofDimension, planarText } from "./view/view";

/** A marker's name has to stand unquoted in a list of the configuration file. */
const NAME_RULES: NameRules = {
  clean: (name) => oneWord(name, /[^\p{L}\p{N}_.-]+/u),
  reserved: ["SEND_RECEIVE"],
};

export const su2: MeshFormat = {
  name: "su2",
  label: "SU2",
  output: "mesh",
  extensions: ["su2"],
  solvers: ["SU2"],
  holds: [],
  write: (job) => [{ name: job.fileName, parts: sections(job) }],
};

function* sections(job: ExportJob): Iterable<Part> {
  const { view, note } = job;
  const surfaces = ofDimension(view.blocks, 2);
  yield `NDIME= 2\nNELEM= ${countElements(surfaces)}\n`;
  for (const { nodes } of surfaces) yield integerRows(nodes, 3, { before: "5 " });
  yield `NPOIN= ${view.nodeCount}\n`;
  yield lines(view.nodeCount, (node) => `${planarText(view, node)} ${node}`);

  const markers = nameGroups(disjointGroups(job, 1), NAME_RULES, note);
  yield `NMARK= ${markers.length}\n`;
  for (const marker of markers) {
    yield `MARKER_TAG= ${marker.name}\nMARKER_ELEMS= ${countElements(marker.blocks)}\n`;
    for (const { nodes } of marker.blocks) yield integerRows(nodes, 2, { before: "3 " });
    if (marker.blocks.some(({ isBoundary }) => !isBoundary)) {
      note(`${describeGroup(marker)} runs inside the mesh, where SU2 takes MARKER_INTERNAL.`);
    }
  }
  omitGroups(job, 0);
  omitGroups(job, 2);
}
