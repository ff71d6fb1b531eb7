import type { Vector } from "../../geometry";
import { SourceFile, type SourceRange } from "../../source";
import { decodeText } from "../decode";
import type { Context } from "../evaluate/context";
import { resolveInclude } from "../evaluate/include";
import { nacaOutline } from "./naca";
import { TableError } from "./rows";
import { tableOutline } from "./table";

const NACA_NAME = /^\s*NACA[ -]?(\d+)(?:\s+(open|sharp))?\s*$/i;

/** The outline that a NACA designation or the path of a table stands for. */
export function outlineNamed(context: Context, name: string, range: SourceRange): Vector[] {
  const match = NACA_NAME.exec(name);
  if (!match) return readTable(context, name, range);
  const [, digits, edge = ""] = match;
  const fail = (reason: string): never =>
    context.fail("bad-value", range, `NACA ${digits} ${reason}.`);
  if (digits.length !== 4) fail("is not a four-digit section; give its points in a table");
  const camber = Number(digits[0]) / 100;
  const crest = Number(digits[1]) / 10;
  const thickness = Number(digits.slice(2)) / 100;
  if (thickness === 0) fail("has no thickness");
  if (camber > 0 && crest === 0) fail("has camber, so its second digit cannot be 0");
  return nacaOutline({ camber, crest, thickness, open: edge.toLowerCase() === "open" });
}

function readTable(context: Context, name: string, range: SourceRange): Vector[] {
  const path = resolveInclude(context, name, range);
  context.spend(2000, range);
  const result = context.reader.read(path);
  if ("failure" in result) {
    const message = `Cannot read '${name}': ${result.failure}. A section is a table's path, or a name such as "NACA 2412".`;
    context.fail("include-not-found", range, message);
  }
  const file = new SourceFile(path, decodeText(result.content));
  context.tables.set(path, file);
  context.observer?.include?.(range, file);
  context.spend(4 * file.text.length, range);
  try {
    return tableOutline(file.text);
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const related = [{ range: lineRange(file, error.line), message: "This line of the table." }];
    const message = `In '${name}', line ${error.line}: ${error.message}.`;
    return context.fail("bad-value", range, message, { related });
  }
}

function lineRange(file: SourceFile, line: number): SourceRange {
  const start = file.text
    .split(/(?<=\n|\r(?!\n))/, line - 1)
    .reduce((offset, text) => offset + text.length, 0);
  return { file, start, end: start + file.lineText(line).length };
}
