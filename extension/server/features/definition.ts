import type { Location } from "vscode-languageserver";
import type { SourceRange } from "../../engine";
import { toLocation } from "../locations";
import { definitionsOfEntities, definitionsOfName } from "../script/definitions";
import type { Caret } from "../script/script";
import { touches } from "../script/script-file";

/** A range such as `1:100000` would otherwise list them all. */
const MOST_DEFINITIONS = 1000;

/** A variable that serves as a tag leads both to its assignment and to the entity. */
export function definition({ script, file, offset }: Caret): Location[] {
  const use = file.nameAt(offset);
  const site = file.tagsAt(offset);
  const ofName = use ? definitionsOfName(script, file, use) : [];
  const asksForEntity = site && (!use || site.role === "reference");
  const ofEntities = asksForEntity ? definitionsOfEntities(script, site.entities) : [];
  // In `l = newl; Line(l) = ...` one stop shows both.
  const nameLines = new Set(ofName.map(lineOf));
  const ranges = [...ofName, ...ofEntities.filter((range) => !nameLines.has(lineOf(range)))];
  if (ranges.length > 0) return ranges.slice(0, MOST_DEFINITIONS).map(toLocation);
  const inclusion = script.inclusionsIn(file).find(({ range }) => touches(range, offset));
  const included = inclusion && script.file(inclusion.path);
  return included ? [toLocation({ file: included.source, start: 0, end: 0 })] : [];
}

function lineOf({ file, start }: SourceRange): string {
  return `${file.locate(start).line} ${file.path}`;
}
