/** STL with a solid for each region. It is ASCII, as binary STL has single precision and no names. */
import { lines, type Part } from "./encoding/rows";
import type { ExportJob, MeshFormat } from "./format";
import { nameGroups, type NameRules, oneWord, withoutAccents } from "./view/names";
import { disjointGroups, omitGroups } from "./view/partition";
import { elementCount, facing, positionText, spaceText } from "./view/view";

/** Readers tell ASCII from binary by the bytes of the first lines, and names end at a space. */
const NAME_RULES: NameRules = {
  clean: (name) => oneWord(withoutAccents(name), /[^!-~]+/),
  longest: 70,
};

export const stl: MeshFormat = {
  name: "stl",
  label: "STL",
  output: "mesh",
  extensions: ["stl"],
  solvers: ["snappyHexMesh", "MeshLab", "FreeCAD"],
  holds: ["third coordinate"],
  write: (job) => [{ name: job.fileName, parts: solids(job) }],
};

function* solids(job: ExportJob): Iterable<Part> {
  const { view, note } = job;
  const normal = spaceText({ ...view.plane, offset: facing(view.plane) }, 0, 0);
  const opening = `facet normal ${normal}\nouter loop\n`;
  // A node is in about six triangles, and turning its coordinates into text is most of the work.
  const vertices = new Array<string | undefined>(view.nodeCount);
  const vertex = (node: number): string =>
    (vertices[node] ??= ["vertex ", positionText(view, node), "\n"].join(""));
  for (const { name, blocks } of nameGroups(disjointGroups(job, 2), NAME_RULES, note)) {
    yield `solid ${name}\n`;
    for (const block of blocks) {
      const corner = (at: number): string => vertex(block.nodes[at]);
      yield lines(
        elementCount(block),
        (at) =>
          `${opening}${corner(3 * at)}${corner(3 * at + 1)}${corner(3 * at + 2)}endloop\nendfacet`,
      );
    }
    yield `endsolid ${name}\n`;
  }
  omitGroups(job, 0);
  omitGroups(job, 1);
}
