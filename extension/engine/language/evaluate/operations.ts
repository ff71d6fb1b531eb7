import type { Operation } from "../syntax/tree";
import type { Context } from "./context";

const DISPLAY_OPERATION = /^(Recursive )?(Color|Show|Hide)$/;

/** Runs an operation on entities, and gives the tags that it yields. */
export function evaluateOperation(context: Context, { keyword }: Operation): number[] {
  if (DISPLAY_OPERATION.test(keyword.text)) return [];
  return context.refuse(keyword.range, keyword.text);
}
