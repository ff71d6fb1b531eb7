/** The boolean statements, with and without a tag, and Coherence. */
import { type BooleanKind, dimensionOf } from "../../geometry/booleans";
import type { Entity } from "../../model";
import type { SourceRange } from "../../source";
import type { Context } from "../evaluate/context";
import { evaluateShapes } from "../evaluate/shapes";
import { define } from "../evaluate/tags";
import type { Shape } from "../store/store";
import type { Operation, Word } from "../syntax/tree";
import { BooleanRun, type OperandList } from "./boolean-run";

const KINDS: Readonly<Record<string, BooleanKind>> = {
  BooleanUnion: "union",
  BooleanDifference: "difference",
  BooleanIntersection: "intersection",
  BooleanFragments: "fragments",
};
const TYPES = ["Point", "Curve", "Surface"] as const;
const NO_OPERANDS: OperandList = { shapes: [], deleted: false };

export function isBoolean(keyword: string): boolean {
  return Object.hasOwn(KINDS, keyword);
}

export function requireOpenCascade(context: Context, { text, range }: Word): void {
  if (context.store.factory === "opencascade") return;
  const message = `${text} needs SetFactory("OpenCASCADE") before it.`;
  context.incomplete = true;
  context.fail("needs-opencascade", range, message);
}

/** `BooleanUnion{...}{...}` */
export function runBoolean(context: Context, node: Operation): Shape[] {
  return prepare(context, node).store();
}

/** `BooleanUnion(tag) = {...}{...};` */
export function defineBoolean(
  context: Context,
  node: Operation,
  tag: number,
  tagRange: SourceRange,
): Shape | undefined {
  return context.changingGeometry(() => {
    const run = prepare(context, node);
    const { parts } = run.result;
    const { text, range } = node.keyword;
    if (parts.length > 1) {
      const message = `${text} gives ${parts.length} parts here, which cannot all have the tag ${tag}. Write parts() = ${text}{...}{...}; instead.`;
      context.fail("bad-value", tagRange, message);
    }
    const part = parts.at(0);
    if (!part || run.outlives(part)) {
      const outcome = part ? "leaves its object as it was" : "leaves nothing";
      const message = `${text} ${outcome}, so nothing gets the tag ${tag}.`;
      context.report("bad-value", range, message, { severity: "warning" });
      run.store();
      return undefined;
    }
    const type = TYPES[dimensionOf(part)];
    const make = (): Entity => run.storeAs(part, tag).item;
    const item = define<Entity>(context, context.store.tableOf(type), tag, tagRange, make);
    return { type, item, reversed: false } as Shape;
  });
}

/** `Coherence`: the fragments of all entities of the highest dimension that there is. */
export function fragmentAll(context: Context, range: SourceRange): void {
  const { store } = context;
  if (store.volumes.items.size > 0) context.refuseSolid(range, "Coherence of volumes");
  const type = [...TYPES].reverse().find((kind) => store.tableOf(kind).items.size > 0);
  if (!type) return;
  const table = store.tableOf(type);
  const shapes = table
    .sortedTags()
    .map((tag) => ({ type, item: table.items.get(tag), reversed: false }) as Shape);
  if (shapes.length < 2) return;
  context.changingGeometry(() =>
    new BooleanRun(context, "fragments", [{ shapes, deleted: true }, NO_OPERANDS], range).store(),
  );
}

function prepare(context: Context, { keyword, blocks, range }: Operation): BooleanRun {
  requireOpenCascade(context, keyword);
  const [objects, tools = NO_OPERANDS] = blocks.map((block) => ({
    shapes: evaluateShapes(context, block),
    deleted: block.clauses.some((clause) => clause.keyword === "Delete"),
  }));
  context.keywordRange = keyword.range;
  if ([...objects.shapes, ...tools.shapes].some(({ type }) => type === "Volume"))
    context.refuseSolid(keyword.range, `${keyword.text} of volumes`);
  const kind = KINDS[keyword.text];
  const fault = faultIn(kind, objects.shapes, tools.shapes);
  if (fault) context.fail("bad-value", keyword.range, `${keyword.text} ${fault}.`);
  return new BooleanRun(context, kind, [objects, tools], range);
}

function faultIn(
  kind: BooleanKind,
  objects: readonly Shape[],
  tools: readonly Shape[],
): string | undefined {
  const dimensionsOf = (shapes: readonly Shape[]): number[] => [
    ...new Set(shapes.map(({ type }) => TYPES.findIndex((each) => each === type))),
  ];
  const all = dimensionsOf([...objects, ...tools]);
  if (kind === "fragments") return all.length === 0 ? "has nothing to work on" : undefined;
  if (objects.length === 0) return "has no objects in its first braces";
  if (kind === "union")
    return all.length > 1 ? "cannot join shapes of different dimensions" : undefined;
  if (tools.length === 0) return "has no tools in its second braces";
  if (
    kind === "difference" &&
    Math.min(...dimensionsOf(tools)) < Math.max(...dimensionsOf(objects))
  )
    return "cannot take away a shape of a lower dimension. To cut along it, use BooleanFragments";
  return undefined;
}
