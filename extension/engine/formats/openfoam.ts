/** An OpenFOAM polyMesh, one cell thick, in ASCII. */
import { integerRows, lines, type Part, type Rows } from "./encoding/rows";
import type { ExportJob, MeshFormat, OutputFile } from "./format";
import { dictionary, entryList, foamFile, labelList, list, systemFiles } from "./openfoam/files";
import { layPrisms, type Prisms } from "./openfoam/prisms";
import { cellZone, faceZone, pointZone } from "./openfoam/zones";
import { describeGroup } from "./view/groups";
import { identifier, type NamedGroup, nameGroups, type NameRules } from "./view/names";
import { disjointGroups } from "./view/partition";
import { boundsOfView, countElements, type ExportView, facing, positionText } from "./view/view";

const EMPTY_PATCH = "frontAndBack";

/** A name has to stand unquoted as a keyword in the files of a case. */
const NAME_RULES: NameRules = {
  clean: (name) => identifier(name, /[^\p{L}\p{N}_.-]+/u),
  longest: 200,
  reserved: [EMPTY_PATCH],
};

export const openfoam: MeshFormat = {
  name: "openfoam",
  label: "OpenFOAM polyMesh",
  output: "folder",
  extensions: [],
  solvers: ["OpenFOAM"],
  holds: ["third coordinate"],
  write(job) {
    const chosen = job.fileName;
    if (chosen === "polyMesh") return polyMesh(job, chosen);
    if (chosen === "constant") return polyMesh(job, "constant/polyMesh");
    return [...polyMesh(job, `${chosen}/constant/polyMesh`), ...systemFiles(chosen)];
  },
};

function polyMesh(job: ExportJob, folder: string): OutputFile[] {
  const { view, mesh, note } = job;
  const [points, curves, regions] = ([0, 1, 2] as const).map((dimension) =>
    nameGroups(disjointGroups(job, dimension), NAME_RULES, note),
  );
  const patches = withCurves(curves, true);
  const interfaces = withCurves(curves, false);
  for (const group of interfaces) {
    note(`Inside the mesh, ${describeGroup(group)} is a face zone rather than a patch.`);
  }
  const prisms = layPrisms(
    view,
    mesh,
    patches.flatMap(({ blocks }) => blocks),
  );
  const { uprights, ends, owners, neighbours } = prisms;
  const faces = [
    integerRows(uprights, 4, { before: "4(", after: ")" }),
    integerRows(ends, 3, { before: "3(", after: ")" }),
  ];
  const sizes =
    `nPoints:${2 * view.nodeCount} nCells:${mesh.triangles.length / 3} ` +
    `nFaces:${owners.length} nInternalFaces:${neighbours.length}`;
  // Zones are written even when there are none, so that an earlier mesh's do not linger.
  const zones = {
    cellZones: regions.map(cellZone),
    faceZones: interfaces.map((group) => faceZone(view, group, prisms)),
    pointZones: points.map((group) => pointZone(view, group)),
  };
  return [
    foamFile(`${folder}/points`, "vectorField", list(planes(job))),
    foamFile(`${folder}/faces`, "faceList", list(faces)),
    foamFile(`${folder}/owner`, "labelList", labelList(owners), sizes),
    foamFile(`${folder}/neighbour`, "labelList", labelList(neighbours), sizes),
    foamFile(`${folder}/boundary`, "polyBoundaryMesh", boundary(patches, prisms)),
    ...Object.entries(zones).map(([name, entries]) =>
      foamFile(`${folder}/${name}`, "regIOobject", entryList(entries)),
    ),
  ];
}

/** The groups, cut down to their curves on the boundary or to those inside. */
function withCurves(groups: readonly NamedGroup[], onBoundary: boolean): NamedGroup[] {
  return groups
    .map((group) => ({
      ...group,
      blocks: group.blocks.filter(({ isBoundary }) => isBoundary === onBoundary),
    }))
    .filter(({ blocks }) => blocks.length > 0);
}

/** The points of the back plane, which is the model's, and of the front one. */
function planes({ view, note }: ExportJob): Rows[] {
  const thickness = thicknessFor(view);
  note(
    `The layer of cells is ${thickness} thick: divide forces and fluxes by that for a unit span.`,
  );
  return [0, facing(view.plane) * thickness].map((shift) => {
    const shifted = { ...view, plane: { ...view.plane, offset: view.plane.offset + shift } };
    return lines(view.nodeCount, (node) => `(${positionText(shifted, node)})`);
  });
}

/** A power of ten, from a tenth to a hundredth of the model's extent. */
function thicknessFor(view: ExportView): number {
  const { minX, minY, maxX, maxY } = boundsOfView(view);
  return Number(`1e${Math.floor(Math.log10(Math.max(maxX - minX, maxY - minY))) - 1}`);
}

function boundary(patches: readonly NamedGroup[], { neighbours, ends }: Prisms): Part[] {
  // Wall functions refuse any other type, while a wall takes every condition that a patch does.
  const entries = patches.map(({ name, blocks }) => ({
    name,
    type: /wall/i.test(name) ? "wall" : "patch",
    count: countElements(blocks),
  }));
  entries.push({ name: EMPTY_PATCH, type: "empty", count: ends.length / 3 });
  let end = neighbours.length;
  return entryList(
    entries.map(({ name, type, count }) => {
      end += count;
      return [dictionary(name, [`type ${type};`, `nFaces ${count};`, `startFace ${end - count};`])];
    }),
  );
}
