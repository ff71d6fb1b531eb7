/** Regions, curves inside the mesh and points, as OpenFOAM's zones. */
import type { Part } from "../encoding/rows";
import type { NamedGroup } from "../view/names";
import { triangleOf } from "../view/sides";
import { type ExportView, sidesAlong, trianglesOf } from "../view/view";
import { labelList } from "./files";
import type { Prisms } from "./prisms";

export function cellZone({ name, blocks }: NamedGroup): Part[] {
  return zone(name, "cell", trianglesOf(blocks));
}

/** Its faces are flipped as needed to point to the right of their curves. */
export function faceZone(view: ExportView, { name, blocks }: NamedGroup, prisms: Prisms): Part[] {
  const sides = sidesAlong(view, blocks);
  const faces = sides.map((side) => prisms.faceOfSide[side]);
  const flips = sides.map((side, at) => Number(prisms.owners[faces[at]] !== triangleOf(side)));
  return zone(name, "face", faces, ["    flipMap List<bool> ", ...labelList(flips), ";\n"]);
}

export function pointZone(view: ExportView, { name, blocks }: NamedGroup): Part[] {
  const points = blocks.flatMap(({ nodes }) => [nodes[0], view.nodeCount + nodes[0]]);
  return zone(name, "point", Uint32Array.from(points));
}

function zone(name: string, kind: string, labels: Uint32Array, more: readonly Part[] = []): Part[] {
  const opening = `${name}\n{\n    type ${kind}Zone;\n    ${kind}Labels List<label> `;
  return [opening, ...labelList(labels), ";\n", ...more, "}\n"];
}
