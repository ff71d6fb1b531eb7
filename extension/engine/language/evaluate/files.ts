/** The functions that look at other files. They read through the same reader as `Include`. */
import { SourceFile, type SourceRange } from "../../source";
import { decodeText } from "../decode";
import type { Context } from "./context";
import { failUnreadable, resolveInclude } from "./include";

/** What opening a file costs, in steps. */
const READING_COST = 2000;

export function fileExists(context: Context, name: string, range: SourceRange): number {
  const result = context.reader.read(resolveInclude(context, name, range));
  context.spend(READING_COST + ("content" in result ? result.content.length / 16 : 0), range);
  return Number("content" in result);
}

/** The numbers that stand between white space. As in Gmsh, other words are passed over. */
export function listFromFile(context: Context, name: string, range: SourceRange): number[] {
  const path = resolveInclude(context, name, range);
  const result = context.reader.read(path);
  context.spend(READING_COST, range);
  if ("failure" in result) failUnreadable(context, name, result, range);
  context.spend(result.content.length, range);
  const text = decodeText(result.content);
  context.tables.set(path, new SourceFile(path, text));
  const words = text.split(/\s+/).filter((word) => word !== "");
  context.allowList(words.length, range);
  const isNumber = (word: string): boolean => Number.isFinite(Number(word));
  const stray = words.find((word) => !isNumber(word));
  if (stray !== undefined) {
    const cause = /^[-+]?\d+,\d+$/.test(stray) ? ", perhaps for a decimal comma" : "";
    const message = `'${stray.slice(0, 30)}' in '${name}' is not a number${cause}. Such words are passed over.`;
    context.report("bad-value", range, message, { severity: "warning" });
  }
  return words.filter(isNumber).map(Number);
}
