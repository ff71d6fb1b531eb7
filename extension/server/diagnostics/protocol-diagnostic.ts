import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as protocol from "vscode-languageserver";
import { type Diagnostic, FADED_CODES, type Frame, type Severity } from "../../engine";
import { toLocation, toRange } from "../locations";

export const SEVERITIES: Record<Severity, protocol.DiagnosticSeverity> = {
  error: protocol.DiagnosticSeverity.Error,
  warning: protocol.DiagnosticSeverity.Warning,
  info: protocol.DiagnosticSeverity.Information,
  hint: protocol.DiagnosticSeverity.Hint,
};

/** Runaway recursion would otherwise list every call. */
const MOST_FRAMES = 8;

/** The extension and the npm package both ship this page beside the bundles, so no network is needed. */
const MANUAL = pathToFileURL(join(__dirname, "../docs/diagnostics.md")).href;

export function toProtocolDiagnostic(found: Diagnostic): protocol.Diagnostic {
  const notes = [...(found.related ?? [])];
  let frame = found.frame;
  for (let depth = 0; frame && depth < MOST_FRAMES; depth++, frame = frame.parent) {
    notes.push({ range: frame.range, message: describeFrame(frame) });
  }
  return {
    source: "meshfront",
    code: found.code,
    codeDescription: { href: `${MANUAL}#${found.code}` },
    severity: SEVERITIES[found.severity],
    tags: FADED_CODES.has(found.code) ? [protocol.DiagnosticTag.Unnecessary] : undefined,
    range: toRange(found.range),
    message: found.message,
    relatedInformation: notes.map(({ range, message }) => ({
      location: toLocation(range),
      message,
    })),
  };
}

function describeFrame({ kind, label }: Frame): string {
  if (kind === "iteration") return `In the iteration with ${label}.`;
  return kind === "call" ? `In this call of ${label}.` : `In ${label}, included here.`;
}
