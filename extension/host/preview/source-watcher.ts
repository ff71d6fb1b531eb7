import { statSync } from "node:fs";
import { basename, dirname } from "node:path";
import * as vscode from "vscode";

interface WatchedFile {
  readonly watcher: vscode.Disposable;
  stamp: string;
}

/** Calls back when one of some files is edited, or is saved by the editor or another program. */
export class SourceWatcher implements vscode.Disposable {
  private readonly files = new Map<string, WatchedFile>();
  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidSaveTextDocument(({ uri }) => this.report(uri.fsPath)),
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
    // A save is seen a second time here; its stamp tells it from a fresh change.
    const check = (): void => {
      if (this.files.get(path)?.stamp !== stampOf(path)) this.report(path);
    };
    watcher.onDidChange(check);
    watcher.onDidCreate(check);
    watcher.onDidDelete(check);
    return watcher;
  }

  private report(path: string): void {
    const file = this.files.get(path);
    if (!file) return;
    file.stamp = stampOf(path);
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
