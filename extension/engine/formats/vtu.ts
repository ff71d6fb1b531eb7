/** VTK's XML format for an unstructured grid, with its arrays in ASCII. */
import { integerRows, lines, type Part } from "./encoding/rows";
import { escapeXml, XML_DECLARATION } from "./encoding/xml";
import type { ExportJob, MeshFormat } from "./format";
import { PRINTABLE } from "./view/names";
import { countElements, type ElementBlock, elementCount, positionText } from "./view/view";
import { vtkCells } from "./vtk/cells";

export const vtu: MeshFormat = {
  name: "vtu",
  label: "VTK XML",
  output: "mesh",
  extensions: ["vtu"],
  solvers: ["ParaView", "VisIt", "PyVista"],
  holds: ["second order", "third coordinate"],
  write: (job) => [{ name: job.fileName, parts: document(job) }],
};

function* document(job: ExportJob): Iterable<Part> {
  const { view } = job;
  const { blocks, types, groupTags, named } = vtkCells(job, PRINTABLE);
  yield XML_DECLARATION;
  yield '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian">\n';
  yield "<UnstructuredGrid>\n<FieldData>\n";
  for (const { name, tag, dimension } of named) {
    yield* dataArray("Int32", name, [`${tag} ${dimension}\n`], ' NumberOfTuples="2"');
  }
  yield "</FieldData>\n";
  yield `<Piece NumberOfPoints="${view.nodeCount}" NumberOfCells="${countElements(blocks)}">\n`;
  yield "<Points>\n";
  const positions = lines(view.nodeCount, (node) => positionText(view, node));
  yield* dataArray("Float64", "Points", [positions], ' NumberOfComponents="3"');
  yield "</Points>\n<Cells>\n";
  const connectivity = blocks.map((block) => integerRows(block.nodes, block.nodesPerElement));
  yield* dataArray("Int32", "connectivity", connectivity);
  yield* dataArray("Int32", "offsets", [integerRows(cellEnds(blocks), 1)]);
  yield* dataArray("UInt8", "types", types);
  yield '</Cells>\n<CellData Scalars="group">\n';
  yield* dataArray("Int32", "group", groupTags);
  yield "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}

function dataArray(type: string, name: string, values: readonly Part[], shape = ""): Part[] {
  const opening = `<DataArray type="${type}" Name="${escapeXml(name)}"${shape} format="ascii">\n`;
  return [opening, ...values, "</DataArray>\n"];
}

/** Where each cell's nodes end in the connectivity. */
function cellEnds(blocks: readonly ElementBlock[]): Uint32Array {
  const ends = new Uint32Array(countElements(blocks));
  let [cell, end] = [0, 0];
  for (const block of blocks) {
    for (let left = elementCount(block); left > 0; left--) {
      ends[cell++] = end += block.nodesPerElement;
    }
  }
  return ends;
}
