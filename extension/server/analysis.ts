/** What runs in the analysis thread, and the plain data that crosses to and from it. */
import type { MessagePort } from "node:worker_threads";
import type { Diagnostic } from "vscode-languageserver";
import { analyse } from "../engine";
import { createFileReader } from "../node/file-reader";
import { toProtocolDiagnostic } from "./protocol-diagnostic";

export interface AnalysisRequest {
  readonly path: string;
  /** The text of each open document, by path. */
  readonly buffers: ReadonlyMap<string, string>;
  readonly confinedTo: readonly string[] | undefined;
}

/** The diagnostics in each file that the script read or tried to read, by path. */
export type AnalysisResult = ReadonlyMap<string, readonly Diagnostic[]>;

export function serveAnalyses(port: MessagePort): void {
  port.on("message", (request: AnalysisRequest) => port.postMessage(analyseDocument(request)));
}

function analyseDocument({ path, buffers, confinedTo }: AnalysisRequest): AnalysisResult {
  const byFile = new Map<string, Diagnostic[]>();
  const overlay = (wanted: string): string | undefined => {
    byFile.set(wanted, []);
    return buffers.get(wanted);
  };
  for (const found of analyse(path, createFileReader({ overlay, confinedTo })).diagnostics) {
    byFile.get(found.range.file.path)?.push(toProtocolDiagnostic(found));
  }
  return byFile;
}
