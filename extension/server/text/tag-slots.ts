/** Which kind of entity a number stands for, going by the words before it. */
import type { EntityKind, Role } from "../../engine";
import { fieldOptions } from "./facts";
import type { Nesting } from "./nesting";

export type TagKind = EntityKind | "Surface Loop" | "Volume";

export interface TagSlot {
  readonly kind: TagKind;
  readonly role: Role;
}

const CURVES = "Line|Curve|Circle|Ellipse|Ellipsis|Spline|CatmullRom|BSpline|Bezier|Nurbs";
const SOLIDS = "Volume|Box|Block|Sphere|Cylinder|Cone|Torus|Wedge";
const LOOPS = "(Curve|Line) Loop|Wire";
const TYPES = [
  ["Point", "Point"],
  ["Curve", "Curve|Line"],
  ["Surface", "Surface"],
  ["Volume", "Volume"],
] as const;

type Rule = readonly [ending: RegExp, slot: TagSlot];

/** Both strings are patterns, but the brackets of `ending` stand for themselves. */
function rule(keywords: string, ending: string, kind: TagKind, role: Role = "reference"): Rule {
  const literal = ending.replace(/[()[\]{}]/g, "\\$&");
  return [new RegExp(`(^| )(${keywords}) ${literal}$`), { kind, role }];
}

/** The first that fits holds. */
const RULES: readonly Rule[] = [
  ...TYPES.flatMap(([kind, words]) => [
    rule(`Physical (${words})`, "(", `Physical ${kind}`, "definition"),
    rule(`Physical (${words})`, "{", `Physical ${kind}`),
    rule(`Physical (${words})`, "() .?= {", kind),
    rule(words, "{", kind),
  ]),
  rule("Point", "(", "Point", "definition"),
  rule(CURVES, "(", "Curve", "definition"),
  rule(`${LOOPS}|Airfoil Loop`, "(", "Curve Loop", "definition"),
  rule("Surface|Rectangle|Disk", "(", "Surface", "definition"),
  rule("Surface Loop", "(", "Surface Loop", "definition"),
  rule(SOLIDS, "(", "Volume", "definition"),
  rule(`${LOOPS}|Compound B?Spline`, "() = {", "Curve"),
  rule(CURVES, "() = {", "Point"),
  rule("Surface", "() = {", "Curve Loop"),
  rule("Surface Loop", "() = {", "Surface"),
  rule("Volume", "() = {", "Surface Loop"),
  rule("MeshSize|Characteristic Length", "{", "Point"),
  rule("Transfinite (Surface|Volume)", "{} = {", "Point"),
  rule("Periodic (Curve|Line)", "{} = {", "Curve"),
  rule("Periodic Surface", "{} = {", "Surface"),
  rule("MarchCurves", "= {", "Curve"),
  rule("Field", "[", "Field"),
  rule("Field", "=", "Field"),
];

/** The slot of a value that starts here. */
export function tagSlotAt(nesting: Nesting): TagSlot | undefined {
  const { head, opener, terms } = nesting.level;
  const before = (opener ? [...head, opener] : terms.slice(-6)).join(" ");
  const option = /Field \[\] \. (\w+) =( {)?$/.exec(before)?.[1];
  if (option === undefined) return RULES.find(([ending]) => ending.test(before))?.[1];
  const kind = fieldOptions(nesting.fieldType).get(option)?.refersTo;
  return kind && { kind, role: "reference" };
}
