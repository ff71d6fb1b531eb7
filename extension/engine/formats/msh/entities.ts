/** The $Entities section of MSH 4.1: each entity's box, its groups, and what bounds it. */
import { NO_SIDE, triangleOf } from "../view/sides";
import {
  boundsOfNodes,
  countElements,
  type ElementBlock,
  elementCount,
  type ExportGroup,
  type ExportView,
  ofDimension,
  positionText,
  spaceText,
} from "../view/view";

type TagLists = Map<ElementBlock, number[]>;

export function entities(view: ExportView, groups: readonly ExportGroup[]): string {
  const groupTags: TagLists = new Map(view.blocks.map((block) => [block, []]));
  for (const { tag, blocks } of groups) for (const block of blocks) groupTags.get(block)?.push(tag);
  const boundaries = boundaryTags(view);
  const list = (tags: readonly number[] = []): string => [tags.length, ...tags].join(" ");

  const rows = view.blocks.map((block) => {
    const { dimension, tag, nodes } = block;
    const physical = list(groupTags.get(block));
    if (dimension === 0) return `${tag} ${positionText(view, nodes[0])} ${physical}\n`;
    const { minX, minY, maxX, maxY } = boundsOfNodes(view, nodes);
    const box = `${spaceText(view.plane, minX, minY)} ${spaceText(view.plane, maxX, maxY)}`;
    return `${tag} ${box} ${physical} ${list(boundaries.get(block))}\n`;
  });
  const counts = ([0, 1, 2] as const).map((each) => ofDimension(view.blocks, each).length);
  return `$Entities\n${counts.join(" ")} 0\n${rows.join("")}$EndEntities\n`;
}

/** Negative for a curve's last point, and for a curve that has the surface on its right. */
function boundaryTags(view: ExportView): TagLists {
  const pointAt = new Map(ofDimension(view.blocks, 0).map(({ nodes, tag }) => [nodes[0], tag]));
  const surfaces = ofDimension(view.blocks, 2);
  const surfaceOfTriangle = new Uint32Array(countElements(surfaces));
  surfaces.forEach((surface, at) =>
    surfaceOfTriangle.fill(
      at,
      surface.firstTriangle,
      surface.firstTriangle + elementCount(surface),
    ),
  );
  const surfaceLeftOf = (from: number, to: number): ElementBlock | undefined => {
    const side = view.sides.between(from, to);
    return side === NO_SIDE ? undefined : surfaces[surfaceOfTriangle[triangleOf(side)]];
  };

  const tags: TagLists = new Map(surfaces.map((surface) => [surface, []]));
  for (const curve of ofDimension(view.blocks, 1)) {
    const { nodes, nodesPerElement, tag } = curve;
    const start = pointAt.get(nodes[0]);
    const end = pointAt.get(nodes[nodes.length - nodesPerElement + 1]);
    if (start !== undefined && end !== undefined) tags.set(curve, [start, -end]);
    const [left, right] = [surfaceLeftOf(nodes[0], nodes[1]), surfaceLeftOf(nodes[1], nodes[0])];
    if (left === right) continue;
    if (left) tags.get(left)?.push(tag);
    if (right) tags.get(right)?.push(-tag);
  }
  return tags;
}
