/** The .node, .ele and .poly files of Shewchuk's Triangle. */
import { integerRows, lines, type Part } from "./encoding/rows";
import { type ExportJob, type MeshFormat, stemOf } from "./format";
import { pointsInHoles } from "./view/outline";
import { keyToNumbers, nodeTags, type TaggedBlock, taggedBlocks } from "./view/partition";
import {
  countElements,
  elementCount,
  type ExportView,
  ofDimension,
  planarText,
  positionOf,
} from "./view/view";

/** Triangle lists each middle node in the place of the corner that it faces. */
const SIX_NODE_ORDER = [0, 1, 2, 4, 5, 3];
const NO_AREA_LIMIT = -1;

export const triangle: MeshFormat = {
  name: "triangle",
  label: "Triangle",
  output: "mesh",
  extensions: ["node", "ele", "poly"],
  solvers: ["Triangle", "Show Me", "PyGIMLi"],
  holds: ["second order"],
  write(job) {
    const stem = stemOf(job.fileName, triangle.extensions);
    const [points, curves, surfaces] = ([0, 1, 2] as const).map((each) => taggedBlocks(job, each));
    return [
      { name: `${stem}.node`, parts: nodeFile(job.view, [...curves, ...points]) },
      { name: `${stem}.ele`, parts: elementFile(job.view, surfaces) },
      { name: `${stem}.poly`, parts: polyFile(job, curves, surfaces) },
    ];
  },
};

function* nodeFile(view: ExportView, marked: readonly TaggedBlock[]): Iterable<Part> {
  const markers = nodeTags(view.nodeCount, marked);
  yield `${view.nodeCount} 2 0 1\n`;
  yield lines(view.nodeCount, (node) => `${node + 1} ${planarText(view, node)} ${markers[node]}`);
}

function* elementFile(view: ExportView, surfaces: readonly TaggedBlock[]): Iterable<Part> {
  yield `${countElements(surfaces)} ${3 * view.order} 1\n`;
  yield* numberedRows(surfaces, 3 * view.order, ({ nodes }) =>
    view.order === 1 ? nodes : nodes.map((_, at) => nodes[at - (at % 6) + SIX_NODE_ORDER[at % 6]]),
  );
}

function* polyFile(
  job: ExportJob,
  tagged: readonly TaggedBlock[],
  surfaces: readonly TaggedBlock[],
): Iterable<Part> {
  const { view } = job;
  // Curves in no group are segments too, or regions would run into each other on refinement.
  const markers = new Map(tagged.map(({ tag, groupTag }) => [tag, groupTag]));
  const curves = ofDimension(view.blocks, 1).map((curve) => ({
    ...curve,
    groupTag: markers.get(curve.tag) ?? 0,
  }));
  yield `0 2 0 1\n${countElements(curves)} 1\n`;
  yield* numberedRows(curves, 2, ({ nodes, nodesPerElement }) =>
    nodes.filter((_, at) => at % nodesPerElement < 2),
  );

  const holes = pointsInHoles(view);
  yield `${holes.length}\n`;
  yield lines(holes.length, (at) => `${at + 1} ${holes[at].x} ${holes[at].y}`);
  yield `${surfaces.length}\n`;
  yield lines(surfaces.length, (at) => {
    const { nodes, groupTag } = surfaces[at];
    const [a, b, c] = [0, 1, 2].map((corner) => positionOf(view, nodes[corner]));
    return [at + 1, (a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3, groupTag, NO_AREA_LIMIT].join(
      " ",
    );
  });
  yield keyToNumbers(job);
}

function* numberedRows(
  blocks: readonly TaggedBlock[],
  width: number,
  nodesOf: (block: TaggedBlock) => Uint32Array,
): Iterable<Part> {
  let firstNumber = 1;
  for (const block of blocks) {
    const layout = { origin: 1, firstNumber, before: " ", after: ` ${block.groupTag}` };
    yield integerRows(nodesOf(block), width, layout);
    firstNumber += elementCount(block);
  }
}
