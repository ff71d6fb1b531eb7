import * as protocol from "vscode-languageserver";
import type { Diagnostic, Frame, Severity, SourceRange } from "../engine";
import { uriOf } from "./paths";

const SEVERITIES: Record<Severity, protocol.DiagnosticSeverity> = {
  error: protocol.DiagnosticSeverity.Error,
  warning: protocol.DiagnosticSeverity.Warning,
  info: protocol.DiagnosticSeverity.Information,
  hint: protocol.DiagnosticSeverity.Hint,
};

/** Runaway recursion would otherwise list every call. */
const MOST_FRAMES = 8;

export function toProtocolRange({ file, start, end }: SourceRange): protocol.Range {
  const [from, to] = [file.locate(start), file.locate(end)];
  return protocol.Range.create(from.line - 1, from.column - 1, to.line - 1, to.column - 1);
}

export function toProtocolDiagnostic(found: Diagnostic): protocol.Diagnostic {
  const notes = [...(found.related ?? [])];
  let frame = found.frame;
  for (let depth = 0; frame && depth < MOST_FRAMES; depth++, frame = frame.parent) {
    notes.push({ range: frame.range, message: describeFrame(frame) });
  }
  return {
    source: "meshfront",
    code: found.code,
    severity: SEVERITIES[found.severity],
    range: toProtocolRange(found.range),
    message: found.message,
    relatedInformation: notes.map(({ range, message }) => ({
      location: { uri: uriOf(range.file.path), range: toProtocolRange(range) },
      message,
    })),
  };
}

function describeFrame({ kind, label }: Frame): string {
  if (kind === "iteration") return `In the iteration with ${label}.`;
  return kind === "call" ? `In this call of ${label}.` : `In ${label}, included here.`;
}
