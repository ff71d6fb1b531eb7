import * as vscode from "vscode";
import type { SavedState } from "../../../webview/protocol";
import { captureSources, LANGUAGE_ID } from "../sources";
import type { Sources } from "../worker/protocol";
import { Preview } from "./preview";

const VIEW_TYPE = "meshfront.preview";

/** The open previews, one to a file. */
export class Previews implements vscode.Disposable {
  private readonly previews = new Set<Preview>();
  /** Files that have had their turn to open a preview, so that a closed one stays closed. */
  private readonly seen = new Set<string>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly log: vscode.OutputChannel,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel, state: SavedState | undefined) => {
          if (state?.source) this.adopt(panel, vscode.Uri.parse(state.source));
          else panel.dispose();
          return Promise.resolve();
        },
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.openAutomatically(editor)),
    );
    this.openAutomatically(vscode.window.activeTextEditor);
  }

  /** The file of the preview that has the focus. */
  get activeSource(): vscode.Uri | undefined {
    return [...this.previews].find(({ panel }) => panel.active)?.source;
  }

  /** What gives the mesh that a preview shows of the file, or else the file as it stands. */
  sourcesOf(source: vscode.Uri): Promise<Sources> {
    return captureSources(source);
  }

  open(source: vscode.Uri): void {
    const existing = [...this.previews].find(
      (each) => each.source.toString() === source.toString(),
    );
    if (existing) return existing.panel.reveal(undefined, true);
    const placement = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, "Preview", placement), source);
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const preview of this.previews) preview.dispose();
  }

  private adopt(panel: vscode.WebviewPanel, source: vscode.Uri): void {
    const preview = new Preview(panel, source, this.extensionUri, this.log);
    this.previews.add(preview);
    panel.onDidDispose(() => {
      this.previews.delete(preview);
      preview.dispose();
    });
  }

  private openAutomatically(editor: vscode.TextEditor | undefined): void {
    if (editor?.document.languageId !== LANGUAGE_ID) return;
    const { uri } = editor.document;
    if (this.seen.has(uri.toString())) return;
    this.seen.add(uri.toString());
    const wanted = vscode.workspace
      .getConfiguration("meshfront.preview", uri)
      .get("openAutomatically");
    if (wanted && !hasPreviewTab()) this.open(uri);
  }
}

/** After a reload the tabs are there before their panels are restored. */
function hasPreviewTab(): boolean {
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .some(
      ({ input }) => input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPE),
    );
}
