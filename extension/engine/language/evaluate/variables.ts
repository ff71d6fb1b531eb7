/** Reading variables and the names that are always defined. */
import { CONSTANTS, FUNCTIONS } from "../facts/functions";
import type { Value } from "../observer";
import type { Table } from "../store/table";
import type { Entity } from "../../model";
import { suggestion } from "../suggest";
import type { Name, Subscript } from "../syntax/tree";
import type { Context, Variable } from "./context";
import { STATEMENT_FAILED } from "./signals";
import { evaluate, evaluateNumber, evaluateString } from "./expressions";
import { numericOption } from "./options";
import { splitPath } from "./strings";
import { asNumbers } from "./values";

/** What a search for a near name costs, in steps. */
const SUGGESTION_COST = 4000;

const NEW_TAGS = new Map<string, (context: Context) => number>([
  ["newp", ({ store }) => store.points.highestTag + 1],
  ["newf", ({ store }) => store.fields.highestTag + 1],
  ["newreg", ({ store }) => store.highestRegionTag() + 1],
  ["newc", (context) => newRegion(context, context.store.curves)],
  ["newl", (context) => newRegion(context, context.store.curves)],
  ["newcl", (context) => newRegion(context, context.store.loops)],
  ["newll", (context) => newRegion(context, context.store.loops)],
  ["news", (context) => newRegion(context, context.store.surfaces)],
  ["newsl", (context) => newRegion(context, undefined)],
  ["newv", (context) => newRegion(context, undefined)],
]);

const FIXED_VALUES = new Map<string, (node: Name, context: Context) => number | string>([
  ["Pi", () => Math.PI],
  ["GMSH_MAJOR_VERSION", () => 4],
  ["GMSH_MINOR_VERSION", () => 8],
  ["GMSH_PATCH_VERSION", () => 4],
  ["MPI_Rank", () => 0],
  ["MPI_Size", () => 1],
  ["CurrentDirectory", currentFolder],
  ["CurrentDir", currentFolder],
  ["CurrentFileName", ({ range }) => splitPath(range.file.path).file],
]);

/** What Gmsh takes from the clock and the machine. A script may assign these, too. */
const BLANK_VALUES = new Map<string, number | string>([
  ...["Cpu", "Memory", "TotalMemory"].map((name) => [name, 0] as const),
  ...["Today", "OnelabAction", "GmshExecutableName"].map((name) => [name, ""] as const),
]);

function currentFolder({ range }: Name, context: Context): string {
  const { folder } = splitPath(range.file.path);
  if (folder) context.namedFolders.set(folder, range.file.path);
  return folder;
}

function newRegion(context: Context, table: Table<Entity> | undefined): number {
  const shared = numericOption(context, "Geometry.OldNewReg") !== 0;
  return (shared ? context.store.highestRegionTag() : (table?.highestTag ?? 0)) + 1;
}

export function isReserved(name: string): boolean {
  return NEW_TAGS.has(name) || FIXED_VALUES.has(name);
}

/** The name that `a~{i}` stands for now. */
export function resolveName(context: Context, { stem, suffixes, range }: Name): string {
  let name = typeof stem === "string" ? stem : evaluateString(context, stem);
  for (const suffix of suffixes) name += `_${Math.trunc(evaluateNumber(context, suffix))}`;
  if (name !== stem) context.spend(name.length, range);
  return name;
}

export function lookUp(context: Context, node: Name, name = resolveName(context, node)): Variable {
  const value = context.variables.get(name);
  if (value !== undefined) {
    context.observer?.variable?.("reference", name, node.range, value);
    return value;
  }
  if (context.incomplete || context.failedNames.has(name)) throw STATEMENT_FAILED;
  context.failedNames.add(name);
  context.spend(SUGGESTION_COST + 4 * context.variables.size, node.range);
  const builtIn = [...CONSTANTS, ...FUNCTIONS].map((entry) => entry.name);
  const { hint, fixes } = suggestion(name, node.range, [...context.variables.keys(), ...builtIn]);
  return context.fail("undefined-name", node.range, `'${name}' is not defined.${hint}`, { fixes });
}

/** A list's bare name stands for its first item, as in Gmsh. */
export function readName(context: Context, node: Name): Value {
  const name = resolveName(context, node);
  if (!context.variables.has(name)) {
    const tag = NEW_TAGS.get(name)?.(context);
    if (tag !== undefined) context.observer?.newTag?.(node.range, tag);
    const builtIn = tag ?? FIXED_VALUES.get(name)?.(node, context) ?? BLANK_VALUES.get(name);
    if (builtIn !== undefined) return builtIn;
  }
  const value = lookUp(context, node, name);
  if (typeof value !== "object") return value;
  return value.at(0) ?? context.fail("bad-value", node.range, `The list '${name}' is empty.`);
}

export function itemsOf(value: Variable): number[] | string[] {
  if (typeof value === "object") return value;
  return typeof value === "number" ? [value] : [value];
}

export function readSubscript(context: Context, node: Subscript): Value {
  const name = resolveName(context, node.name);
  const items = itemsOf(lookUp(context, node.name, name));
  if (!node.index) {
    context.spend(items.length, node.range);
    return items.slice();
  }
  const itemAt = (index: number): number | string => {
    const item: number | string | undefined = items[Math.trunc(index)];
    if (item !== undefined) return item;
    const extent = items.length > 0 ? `its items are 0 to ${items.length - 1}` : "it is empty";
    return context.fail("bad-value", node.range, `'${name}' has no item ${index}: ${extent}.`);
  };
  const index = evaluate(context, node.index);
  if (typeof index === "number") return itemAt(index);
  return asNumbers(context, index, node.index.range).map(itemAt) as number[] | string[];
}

export function countItems(context: Context, node: Name): number {
  return itemsOf(lookUp(context, node)).length;
}
