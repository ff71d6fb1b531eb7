import { type Connection, Diagnostic, DiagnosticSeverity, Range } from "vscode-languageserver";
import type { AnalysisRequest, AnalysisResult } from "./analysis";
import { type AnalysisClient, AnalysisQueue } from "./analysis-queue";
import { Findings } from "./findings";
import { pathOf } from "./paths";
import type { Workspace } from "./workspace";

/** Keeps the editor's diagnostics in step with its documents and with the files they include. */
export class DiagnosticsFeature implements AnalysisClient {
  private readonly queue = new AnalysisQueue(this);
  private readonly findings = new Findings();

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {
    workspace.documents.onDidChangeContent(({ document }) => this.refresh(pathOf(document.uri)));
    workspace.documents.onDidClose(({ document }) => this.forget(pathOf(document.uri)));
    connection.onDidChangeWatchedFiles(({ changes }) => {
      const paths = changes.map(({ uri }) => pathOf(uri));
      const onDiskOnly = paths.filter((path) => !workspace.documentAt(path));
      this.queue.schedule(onDiskOnly.flatMap((path) => this.findings.readersOf(path)));
    });
  }

  requestFor(path: string): AnalysisRequest {
    return { path, buffers: this.workspace.buffers(), confinedTo: this.workspace.confinedTo };
  }

  finished(path: string, result: AnalysisResult | undefined): void {
    for (const file of this.findings.update(path, result)) {
      void this.connection.sendDiagnostics({
        uri: this.workspace.uriAt(file),
        diagnostics: this.findings.diagnosticsIn(file),
      });
    }
  }

  failed(path: string, error: Error): void {
    this.connection.console.error(error.stack ?? error.message);
    const notice = Diagnostic.create(
      Range.create(0, 0, 0, 0),
      `Meshfront could not check this file: ${error.message}`,
      DiagnosticSeverity.Error,
      undefined,
      "meshfront",
    );
    this.finished(path, new Map([[path, [notice]]]));
  }

  dispose(): void {
    this.queue.dispose();
  }

  private refresh(path: string): void {
    const includers = this.findings.readersOf(path).filter((reader) => reader !== path);
    // The run under way may be reading this file for the first time.
    const running = this.queue.runningPath;
    const unsure = running === undefined || running === path ? [] : [running];
    this.queue.schedule([...unsure, path, ...includers]);
  }

  private forget(path: string): void {
    this.queue.withdraw(path);
    this.finished(path, undefined);
    // Its unsaved text no longer counts for those that include it.
    this.queue.schedule(this.findings.readersOf(path));
  }
}
