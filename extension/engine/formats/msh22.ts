/** Gmsh's legacy ASCII format, version 2.2. */
import { integerRows, lines, type Part } from "./encoding/rows";
import type { ExportJob, MeshFormat } from "./format";
import { countedSection, elementType, physicalNames, savedGroups } from "./msh/common";
import { periodicEntities } from "./msh/periodic";
import { countElements, elementCount, type ExportView, positionText } from "./view/view";

export const msh22: MeshFormat = {
  name: "msh22",
  label: "Gmsh MSH 2.2",
  output: "mesh",
  extensions: ["msh"],
  solvers: ["GetDP", "Elmer", "MFEM", "deal.II", "Firedrake", "FiPy", "Gmsh"],
  holds: ["second order", "periodic curves", "third coordinate"],
  write: (job) => [{ name: job.fileName, parts: sections(job) }],
};

function* sections(job: ExportJob): Iterable<Part> {
  const { view } = job;
  yield "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n";
  yield physicalNames(job);
  yield `$Nodes\n${view.nodeCount}\n`;
  yield lines(view.nodeCount, (node) => `${node + 1} ${positionText(view, node)}`);
  yield "$EndNodes\n";
  yield* elements(job);
  yield periodic(view);
}

function* elements({ view, note }: ExportJob): Iterable<Part> {
  const groups = savedGroups(view);
  const written = groups.flatMap(({ blocks }) => blocks);
  if (new Set(written).size < written.length) {
    note("MSH 2.2 gives an element one group, so those in several are written once for each.");
  }
  yield `$Elements\n${countElements(written)}\n`;
  let firstNumber = 1;
  for (const { tag, blocks } of groups) {
    for (const block of blocks) {
      const before = ` ${elementType(view, block)} 2 ${tag} ${block.tag} `;
      yield integerRows(block.nodes, block.nodesPerElement, { origin: 1, firstNumber, before });
      firstNumber += elementCount(block);
    }
  }
  yield "$EndElements\n";
}

function periodic(view: ExportView): string {
  const entries = periodicEntities(view, view.periodicLinks).map(
    ({ dimension, tag, masterTag, matrix, pairs }) =>
      `${dimension} ${tag} ${masterTag}\n${matrix ? `Affine ${matrix.join(" ")}\n` : ""}` +
      `${pairs.length}\n${pairs.map(([node, master]) => `${node + 1} ${master + 1}\n`).join("")}`,
  );
  return countedSection("Periodic", entries);
}
