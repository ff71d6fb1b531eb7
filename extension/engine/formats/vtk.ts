/** VTK's legacy format in ASCII, as of version 4.2: later ones lay out cells as few readers expect. */
import { integerRows, lines, type Part } from "./encoding/rows";
import type { ExportJob, MeshFormat } from "./format";
import { type NameRules, PRINTABLE } from "./view/names";
import { countElements, positionText } from "./view/view";
import { vtkCells } from "./vtk/cells";

/** VTK reads a name into a buffer of 256 bytes. */
const NAME_RULES: NameRules = {
  clean(name) {
    const characters = [...PRINTABLE.clean(name)].slice(0, 255);
    while (escapeName(characters.join("")).length > 255) characters.pop();
    return characters.join("");
  },
};

export const vtk: MeshFormat = {
  name: "vtk",
  label: "VTK legacy",
  output: "mesh",
  extensions: ["vtk"],
  solvers: ["ParaView", "VisIt"],
  holds: ["second order", "third coordinate"],
  write: (job) => [{ name: job.fileName, parts: sections(job) }],
};

function* sections(job: ExportJob): Iterable<Part> {
  const { view } = job;
  const { blocks, types, groupTags, named } = vtkCells(job, NAME_RULES);
  const cellCount = countElements(blocks);
  yield "# vtk DataFile Version 4.2\nMeshfront\nASCII\nDATASET UNSTRUCTURED_GRID\n";
  yield `POINTS ${view.nodeCount} double\n`;
  yield lines(view.nodeCount, (node) => positionText(view, node));
  yield `CELLS ${cellCount} ${blocks.reduce((sum, { nodes }) => sum + nodes.length, cellCount)}\n`;
  for (const { nodes, nodesPerElement } of blocks) {
    yield integerRows(nodes, nodesPerElement, { before: `${nodesPerElement} ` });
  }
  yield `CELL_TYPES ${cellCount}\n`;
  yield* types;
  // VTK writes this before the points and reads it anywhere; Gmsh reads on only if it is here.
  if (named.length > 0) yield `FIELD FieldData ${named.length}\n`;
  for (const { name, tag, dimension } of named) {
    yield `${escapeName(name)} 1 2 int\n${tag} ${dimension}\n`;
  }
  yield `CELL_DATA ${cellCount}\nSCALARS group int 1\nLOOKUP_TABLE default\n`;
  yield* groupTags;
}

/** A name is one word, in which VTK reads %20 as a space, and so on for each byte. */
function escapeName(name: string): string {
  return name.replace(/[^!#$&-~]/gu, encodeURIComponent);
}
