import { statSync } from "node:fs";
import { basename, dirname } from "node:path";
import * as vscode from "vscode";

interface WatchedFile {
  readonly watcher: vscode.Disposable;
  stamp: string;
  /** The save that is under way, with the version of the text that has been reported for it. */
  saving?: { readonly document: vscode.TextDocument; readonly version: number };
}

/** Calls back when one of some files is edited, or is saved by the editor or another program. */
export class SourceWatcher implements vscode.Disposable {
  private readonly files = new Map<string, WatchedFile>();
  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onWillSaveTextDocument(({ document }) => this.beginSave(document)),
    vscode.workspace.onDidSaveTextDocument((document) => this.endSave(document)),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && this.files.has(document.uri.fsPath)) this.onChange("edited");
    }),
  );

  constructor(private readonly onChange: (change: "saved" | "edited") => void) {}

  /** Replaces the set of files. They need not exist yet. */
  watch(paths: readonly string[]): void {
    for (const [path, { watcher }] of this.files) {
      if (paths.includes(path)) continue;
      watcher.dispose();
      this.files.delete(path);
    }
    for (const path of paths) {
      if (this.files.has(path)) continue;
      this.files.set(path, { watcher: this.watchOnDisk(path), stamp: stampOf(path) });
    }
  }

  dispose(): void {
    this.watch([]);
    this.subscriptions.dispose();
  }

  private watchOnDisk(path: string): vscode.Disposable {
    const glob = basename(path).replace(/[[\]{}*]/g, "?");
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.file(dirname(path)), glob),
    );
    const check = (): void => this.checkDisk(path);
    watcher.onDidChange(check);
    watcher.onDidCreate(check);
    watcher.onDidDelete(check);
    return watcher;
  }

  /** The text is in the editor already, so nothing need wait for the disk. */
  private beginSave(document: vscode.TextDocument): void {
    const file = this.files.get(document.uri.fsPath);
    if (!file || !document.isDirty) return;
    file.saving = { document, version: document.version };
    this.onChange("saved");
  }

  private endSave({ uri, version }: vscode.TextDocument): void {
    const file = this.files.get(uri.fsPath);
    if (!file) return;
    // A formatter may have changed the text in between.
    const isReported = file.saving?.version === version;
    file.saving = undefined;
    file.stamp = stampOf(uri.fsPath);
    if (!isReported) this.onChange("saved");
  }

  /** The editor's own save is seen here too; its stamp tells it from a fresh change. */
  private checkDisk(path: string): void {
    const file = this.files.get(path);
    const stamp = stampOf(path);
    if (!file || file.saving?.document.isDirty || file.stamp === stamp) return;
    file.stamp = stamp;
    this.onChange("saved");
  }
}

function stampOf(path: string): string {
  try {
    const { mtimeMs, size } = statSync(path);
    return `${mtimeMs} ${size}`;
  } catch {
    return "unreadable";
  }
}
