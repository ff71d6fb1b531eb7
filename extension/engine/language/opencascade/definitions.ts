/** The definitions that only this factory has. */
import type { Context } from "../evaluate/context";
import { evaluateNumbers } from "../evaluate/expressions";
import { define } from "../evaluate/tags";
import type { Shape } from "../store/store";
import type { Definition } from "../syntax/tree";
import { defineBoolean, isBoolean, requireOpenCascade } from "./booleans";
import { makePrimitiveSurface } from "./primitives";

export function definesOpenCascadeShape(keyword: string): boolean {
  return keyword === "Rectangle" || keyword === "Disk" || isBoolean(keyword);
}

export function defineOpenCascadeShape(
  context: Context,
  node: Definition,
  tag: number,
): Shape | undefined {
  const { keyword, value } = node;
  if (value.kind === "operation" && isBoolean(keyword.text))
    return defineBoolean(context, { ...value, range: node.range }, tag, node.tag.range);
  const item = define(context, context.store.surfaces, tag, node.tag.range, () => {
    requireOpenCascade(context, keyword);
    return makePrimitiveSurface(context, node, tag, evaluateNumbers(context, value));
  });
  return { type: "Surface", item, reversed: false };
}
