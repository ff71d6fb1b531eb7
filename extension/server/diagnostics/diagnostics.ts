import { basename } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { type Connection, Diagnostic, DiagnosticSeverity, Range } from "vscode-languageserver";
import { pathOf } from "../locations";
import { ScriptThread } from "../threads/script-thread";
import type { Workspace } from "../workspace";
import type { AnalysisResult, Finding } from "./analysis";
import { Findings } from "./findings";
import { Severities } from "./severities";

/** How long a question waits to learn what a newly opened document includes, in milliseconds. */
const FIRST_CHECK_PATIENCE = 500;

/** Keeps the editor's diagnostics in step with its documents and with the files they include. */
export class Diagnostics {
  readonly severities = new Severities();
  private readonly thread: ScriptThread;
  private readonly findings = new Findings();
  /** The check that each document awaits. */
  private readonly pending = new Map<string, Promise<void>>();
  /** Documents just opened or saved, whose output is shown. A keystroke prints nothing. */
  private readonly printing = new Set<string>();

  /** `onContextChange` is called when a result may bear on other documents than its own. */
  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly onContextChange: () => void,
  ) {
    this.thread = new ScriptThread((root) => workspace.sourcesOf(root));
    const { documents } = workspace;
    documents.onDidOpen(({ document }) => this.printing.add(pathOf(document.uri)));
    documents.onDidChangeContent(({ document }) => this.refresh(pathOf(document.uri)));
    documents.onDidClose(({ document }) => this.forget(pathOf(document.uri)));
    documents.onDidSave(({ document }) => {
      const roots = this.knownRootsOf(pathOf(document.uri));
      for (const root of roots) this.printing.add(root);
      // An editor that watches no files has not told of includes that changed on disk.
      workspace.noteChange();
      this.check(roots);
    });
    connection.onDidChangeWatchedFiles(({ changes }) => {
      const paths = changes.map(({ uri }) => pathOf(uri));
      const onDiskOnly = paths.filter((path) => !workspace.documentAt(path));
      const readers = new Set(onDiskOnly.flatMap((path) => this.findings.readersOf(path)));
      if (readers.size > 0) workspace.noteChange();
      this.check(readers);
    });
  }

  /** The open documents in whose scripts a file is judged: itself, unless others include it. */
  async rootsOf(path: string): Promise<string[]> {
    const unknown = [...this.pending].filter(([root]) => root !== path && !this.findings.has(root));
    if (unknown.length > 0) {
      const checked = Promise.all(unknown.map(([, check]) => check));
      await Promise.race([checked, delay(FIRST_CHECK_PATIENCE)]);
    }
    return this.knownRootsOf(path);
  }

  /** Waits for the checks under way, since a fix for older text would land in the wrong place. */
  async currentIn(path: string): Promise<Finding[]> {
    const awaited = (): Promise<void>[] =>
      this.knownRootsOf(path).flatMap((root) => this.pending.get(root) ?? []);
    while (awaited().length > 0) await Promise.all(awaited());
    return this.severities.apply(this.findings.in(path));
  }

  publish(files: Iterable<string> = this.findings.files()): void {
    for (const file of files) {
      void this.connection.sendDiagnostics({
        uri: this.workspace.uriAt(file),
        diagnostics: this.severities.apply(this.findings.in(file)).map((found) => found.diagnostic),
      });
    }
  }

  checkAll(): void {
    this.check(this.workspace.documents.keys().map(pathOf));
  }

  dispose(): void {
    this.thread.dispose();
  }

  private knownRootsOf(path: string): string[] {
    const roots = this.findings.rootsOf(path);
    return roots.length > 0 ? roots : [path];
  }

  private refresh(path: string): void {
    const includers = this.findings.readersOf(path).filter((reader) => reader !== path);
    // The run under way may be reading this file for the first time.
    const running = this.thread.runningRoot;
    const isOpen = running !== undefined && this.workspace.documentAt(running);
    this.check(new Set([...(isOpen && running !== path ? [running] : []), path, ...includers]));
  }

  private forget(path: string): void {
    this.thread.withdraw(path);
    this.printing.delete(path);
    this.record(path, undefined);
    // Its unsaved text no longer counts for those that include it.
    this.check(this.findings.readersOf(path));
  }

  /** The last is the most urgent. */
  private check(roots: Iterable<string>): void {
    for (const root of roots) {
      this.thread.withdraw(root);
      const check = (
        this.thread.order({ name: "check", path: root }, root) as Promise<
          AnalysisResult | undefined
        >
      )
        .catch((error: Error) => this.failure(root, error))
        .then((result) => {
          if (this.pending.get(root) === check) this.pending.delete(root);
          if (result) this.finish(root, result);
        });
      this.pending.set(root, check);
    }
  }

  private finish(root: string, { findings, output }: AnalysisResult): void {
    this.record(root, findings);
    const isFragment = !this.knownRootsOf(root).includes(root);
    if (this.printing.delete(root) && output.length > 0 && !isFragment) {
      this.connection.console.log([`${basename(root)} prints:`, ...output].join("\n"));
    }
  }

  private record(root: string, findings: AnalysisResult["findings"] | undefined): void {
    const files = this.findings.update(root, findings);
    this.publish(files);
    if (files.size > 1) this.onContextChange();
  }

  private failure(root: string, error: Error): AnalysisResult {
    this.connection.console.error(error.stack ?? error.message);
    const diagnostic = Diagnostic.create(
      Range.create(0, 0, 0, 0),
      `Meshfront could not check this file: ${error.message}`,
      DiagnosticSeverity.Error,
      undefined,
      "meshfront",
    );
    return { findings: new Map([[root, [{ diagnostic, fixes: [] }]]]), output: [] };
  }
}
