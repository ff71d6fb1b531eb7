/** Gmsh's ASCII format, version 4.1, which files nodes and elements under their entities. */
import { integerRows, lines, type Part } from "./encoding/rows";
import type { ExportJob, MeshFormat } from "./format";
import { countedSection, elementType, physicalNames, savedGroups } from "./msh/common";
import { entities } from "./msh/entities";
import { periodicEntities } from "./msh/periodic";
import {
  countElements,
  type ElementBlock,
  elementCount,
  type ExportView,
  positionText,
} from "./view/view";

export const msh41: MeshFormat = {
  name: "msh41",
  label: "Gmsh MSH 4.1",
  output: "mesh",
  extensions: ["msh"],
  solvers: ["Gmsh", "Gridap", "Ferrite", "PETSc", "MOOSE", "scikit-fem"],
  holds: ["second order", "periodic curves", "third coordinate"],
  write: (job) => [{ name: job.fileName, parts: sections(job) }],
};

function* sections(job: ExportJob): Iterable<Part> {
  const { view } = job;
  const groups = savedGroups(view);
  const saved = new Set(groups.flatMap(({ blocks }) => blocks));
  const { owned, numbers } = classifyNodes(view);
  yield "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n";
  yield physicalNames(job);
  yield entities(view, groups);
  yield* nodes(view, owned);
  yield* elements(
    view,
    view.blocks.filter((block) => saved.has(block)),
    numbers,
  );
  yield periodic(view, numbers);
}

/**
 * Gives each node to the first entity that has it, and numbers the nodes from 1 in that order.
 * The format allows any numbers, but some readers assume these.
 */
function classifyNodes(view: ExportView): { owned: Uint32Array[]; numbers: Uint32Array } {
  const numbers = new Uint32Array(view.nodeCount);
  const ordered = new Uint32Array(view.nodeCount);
  let count = 0;
  const owned = view.blocks.map(({ nodes }) => {
    const first = count;
    for (const node of nodes) {
      if (numbers[node] > 0) continue;
      ordered[count] = node;
      numbers[node] = ++count;
    }
    return ordered.subarray(first, count);
  });
  return { owned, numbers };
}

function* nodes(view: ExportView, owned: readonly Uint32Array[]): Iterable<Part> {
  yield `$Nodes\n${view.blocks.length} ${view.nodeCount} 1 ${view.nodeCount}\n`;
  let written = 0;
  for (const [at, { dimension, tag }] of view.blocks.entries()) {
    const own = owned[at];
    const first = written + 1;
    yield `${dimension} ${tag} 0 ${own.length}\n`;
    yield integerRows(
      own.map((_, index) => first + index),
      1,
    );
    yield lines(own.length, (index) => positionText(view, own[index]));
    written += own.length;
  }
  yield "$EndNodes\n";
}

function* elements(
  view: ExportView,
  blocks: readonly ElementBlock[],
  numbers: Uint32Array,
): Iterable<Part> {
  const count = countElements(blocks);
  yield `$Elements\n${blocks.length} ${count} 1 ${count}\n`;
  let firstNumber = 1;
  for (const block of blocks) {
    const renumbered = block.nodes.map((node) => numbers[node]);
    yield `${block.dimension} ${block.tag} ${elementType(view, block)} ${elementCount(block)}\n`;
    yield integerRows(renumbered, block.nodesPerElement, { firstNumber, before: " " });
    firstNumber += elementCount(block);
  }
  yield "$EndElements\n";
}

function periodic(view: ExportView, numbers: Uint32Array): string {
  const entries = periodicEntities(view, view.periodicLinks).map(
    ({ dimension, tag, masterTag, matrix = [], pairs }) =>
      `${dimension} ${tag} ${masterTag}\n${[matrix.length, ...matrix].join(" ")}\n${pairs.length}\n` +
      pairs.map(([node, master]) => `${numbers[node]} ${numbers[master]}\n`).join(""),
  );
  return countedSection("Periodic", entries);
}
