import type { Shape } from "../store/store";
import type { Operation } from "../syntax/tree";
import type { Context } from "./context";
import { signedTag } from "./shapes";

const DISPLAY_OPERATION = /^(Recursive )?(Color|Show|Hide)$/;

/** An operation as a value: the tags of what it yields. */
export function evaluateOperation(context: Context, node: Operation): number[] {
  return runOperation(context, node).map(signedTag);
}

/** Runs an operation on entities, and gives the entities that it yields. */
export function runOperation(context: Context, node: Operation): Shape[] {
  const { text, range } = node.keyword;
  context.keywordRange = range;
  if (DISPLAY_OPERATION.test(text)) return [];
  return context.refuse(range, text);
}
