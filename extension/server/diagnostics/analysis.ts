/** Checks a script, and gives what it found as plain data. This runs in a script thread. */
import type { Diagnostic } from "vscode-languageserver";
import { analyse, type FileReader, type QuickFix, silencingFix } from "../../engine";
import { type LocatedEdit, toLocation } from "../locations";
import { toProtocolDiagnostic } from "./protocol-diagnostic";

export interface Fix {
  readonly title: string;
  readonly edits: readonly LocatedEdit[];
}

export interface Finding {
  readonly diagnostic: Diagnostic;
  readonly fixes: readonly Fix[];
  /** Writes the comment that silences it. */
  readonly silencing?: Fix;
}

export interface AnalysisResult {
  /** For each file that the script read or tried to read, by path. */
  readonly findings: ReadonlyMap<string, readonly Finding[]>;
  /** What the script printed. */
  readonly output: readonly string[];
}

export function analyseDocument(
  root: string,
  reader: FileReader,
  interrupted: () => boolean,
): AnalysisResult {
  const findings = new Map<string, Finding[]>();
  const read: FileReader["read"] = (path) => {
    findings.set(path, []);
    return reader.read(path);
  };
  const { diagnostics, output } = analyse(root, { ...reader, read }, { interrupted });
  for (const found of diagnostics) {
    const silencing = silencingFix(found);
    findings.get(found.range.file.path)?.push({
      diagnostic: toProtocolDiagnostic(found),
      fixes: (found.fixes ?? []).map(toFix),
      silencing: silencing && toFix(silencing),
    });
  }
  return { findings, output };
}

function toFix({ title, edits }: QuickFix): Fix {
  return {
    title,
    edits: edits.map(({ range, text }) => ({ ...toLocation(range), newText: text })),
  };
}
