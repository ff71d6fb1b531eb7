/** The model data of an Abaqus input file, which CalculiX reads too: nodes, elements and sets. */
import { integerRows, lines, type Part, type Rows } from "./encoding/rows";
import type { ExportJob, MeshFormat } from "./format";
import {
  identifier,
  type NamedGroup,
  nameGroups,
  type NameRules,
  withoutAccents,
} from "./view/names";
import { groupsOf } from "./view/partition";
import { triangleOf } from "./view/sides";
import { type ExportView, type Note, ofDimension, sidesAlong, trianglesOf } from "./view/view";

const LONGEST_NUMBER = 20;
const ITEMS_PER_LINE = 16;

const NAME_RULES: NameRules = {
  clean: (name) => identifier(withoutAccents(name), /[^\w-]+/),
  // CalculiX adds a letter of its own, within the same limit of 80.
  longest: 79,
  ignoresCase: true,
  reserved: ["Nall", "Eall"],
};

export const abaqusPlaneStress = abaqus("abaqus", "plane stress", "CPS");
export const abaqusPlaneStrain = abaqus("abaqus-strain", "plane strain", "CPE");

function abaqus(name: string, idealisation: string, family: string): MeshFormat {
  return {
    name,
    label: `Abaqus, ${idealisation}`,
    output: "mesh",
    extensions: ["inp"],
    solvers: ["Abaqus", "CalculiX"],
    holds: ["second order"],
    write: (job) => [{ name: job.fileName, parts: keywords(job, family) }],
  };
}

function* keywords(job: ExportJob, family: string): Iterable<Part> {
  const { view, note } = job;
  const coordinate = (at: number): string => numberText(view.coordinates[at], note);
  yield "*NODE, NSET=Nall\n";
  yield lines(
    view.nodeCount,
    (node) => `${node + 1}, ${coordinate(2 * node)}, ${coordinate(2 * node + 1)}`,
  );

  yield `*ELEMENT, TYPE=${family}${3 * view.order}, ELSET=Eall\n`;
  for (const { nodes, nodesPerElement, firstTriangle } of ofDimension(view.blocks, 2)) {
    const layout = { origin: 1, firstNumber: firstTriangle + 1, before: ", ", between: ", " };
    yield integerRows(nodes, nodesPerElement, layout);
  }

  const groups = ([2, 1, 0] as const).flatMap((dimension) => groupsOf(job, dimension));
  for (const group of nameGroups(groups, NAME_RULES, note)) {
    if (group.dimension === 2) yield* elementSet(group);
    else yield* nodeSet(group);
    if (group.dimension === 1) yield* surface(view, group);
  }
}

/** Only so many characters of a number are read, which 17 digits and an exponent can exceed. */
function numberText(value: number, note: Note): string {
  const shorten = (text: string): string => text.replace(/^(-?)0\./, "$1.");
  let text = String(value);
  if (text.length > LONGEST_NUMBER) text = shorten(text);
  if (text.length <= LONGEST_NUMBER) return text;
  note(`Some coordinates are rounded to the ${LONGEST_NUMBER} characters that Abaqus reads.`);
  for (let decimals = 15; text.length > LONGEST_NUMBER; decimals--) {
    text = value.toExponential(decimals);
  }
  return text;
}

function* elementSet({ name, blocks }: NamedGroup): Iterable<Part> {
  yield `*ELSET, ELSET=${name}\n`;
  yield* list(trianglesOf(blocks));
}

function* nodeSet({ name, blocks }: NamedGroup): Iterable<Part> {
  yield `*NSET, NSET=${name}\n`;
  yield* list(Uint32Array.from(new Set(blocks.flatMap(({ nodes }) => [...nodes]))));
}

/** The element sides along a group, for pressures and contact. Inside, those on its left. */
function* surface(view: ExportView, { name, blocks }: NamedGroup): Iterable<Part> {
  const sides = sidesAlong(view, blocks);
  yield `*SURFACE, NAME=${name}, TYPE=ELEMENT\n`;
  yield lines(sides.length, (at) => `${triangleOf(sides[at]) + 1}, S${(sides[at] % 3) + 1}`);
}

function list(indices: Uint32Array): Rows[] {
  const layout = { origin: 1, between: ", " };
  const rest = indices.length % ITEMS_PER_LINE;
  const whole = integerRows(indices.subarray(0, indices.length - rest), ITEMS_PER_LINE, layout);
  return rest > 0 ? [whole, integerRows(indices.subarray(-rest), rest, layout)] : [whole];
}
