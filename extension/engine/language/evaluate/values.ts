/** Conversions between values, each failing with what was wanted and what was found. */
import type { SourceRange } from "../../source";
import type { Value } from "../observer";
import type { Context } from "./context";

export function isNumberList(value: Value): value is readonly number[] {
  return typeof value === "object" && typeof value[0] !== "string";
}

export function asNumber(context: Context, value: Value, range: SourceRange): number {
  if (typeof value === "number") return value;
  if (isNumberList(value) && value.length === 1) return value[0];
  return mismatch(context, "a number", value, range);
}

export function asNumbers(context: Context, value: Value, range: SourceRange): readonly number[] {
  if (typeof value === "number") return [value];
  return isNumberList(value) ? value : mismatch(context, "numbers", value, range);
}

export function asString(context: Context, value: Value, range: SourceRange): string {
  return typeof value === "string" ? value : mismatch(context, "a string", value, range);
}

function mismatch(context: Context, wanted: string, value: Value, range: SourceRange): never {
  let found = `a ${typeof value}`;
  if (typeof value === "object")
    found = `a list of ${value.length} ${isNumberList(value) ? "numbers" : "strings"}`;
  return context.fail("bad-value", range, `Expected ${wanted}, but this is ${found}.`);
}
