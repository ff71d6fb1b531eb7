/** The evaluator finds this fault. Its fix needs the whole file, so it is added here. */
import type { Diagnostic, TextEdit } from "../diagnostic";
import type { Syntax } from "../language";
import { insertLineBefore } from "./script/edits";
import type { Script } from "./script/script";

const SELECTION = 'SetFactory("OpenCASCADE");';

export function withFactoryFix(found: Diagnostic, script: Script): Diagnostic {
  if (found.code !== "needs-opencascade") return found;
  return {
    ...found,
    fixes: [{ title: "Select the OpenCASCADE factory", edits: editsFor(script) }],
  };
}

/** Entities of the two factories do not mix, so the choice is made for the whole file. */
function editsFor({ trees }: Script): TextEdit[] {
  const [first] = trees[0].statements;
  const choices = trees.flatMap(({ statements }) => statements).filter(choosesFactory);
  const edits = choices
    .filter(({ operands: [name] }) => name?.kind !== "string" || name.value !== "OpenCASCADE")
    .map(({ range }) => ({ range, text: SELECTION }));
  return choosesFactory(first) ? edits : [insertLineBefore(first.range, SELECTION), ...edits];
}

function choosesFactory(statement: Syntax.Statement): statement is Syntax.Command {
  return statement.kind === "command" && statement.keyword.text === "SetFactory";
}
