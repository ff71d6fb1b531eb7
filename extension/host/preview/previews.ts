import * as vscode from "vscode";
import type { SavedState, Subject } from "../../../webview/protocol";
import { captureSources, LANGUAGE_ID } from "../sources";
import type { Sources } from "../worker/protocol";
import { Preview } from "./preview";
import { settingsFor } from "./settings";

const VIEW_TYPE = "meshfront.preview";

/** The open previews: one that follows the editor, and any that are locked to a file. */
export class Previews implements vscode.Disposable {
  private readonly previews = new Set<Preview>();
  /** Files that have had their turn to open a preview, so that a closed one stays closed. */
  private readonly seen = new Set<string>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly log: vscode.OutputChannel,
  ) {
    const { registerCommand } = vscode.commands;
    this.subscriptions = vscode.Disposable.from(
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel, state: SavedState | undefined) => {
          if (state?.source) this.adopt(panel, { ...state, source: state.source });
          else panel.dispose();
          return Promise.resolve();
        },
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.followEditor(editor)),
      // Also when the language of the file in the editor is changed.
      vscode.workspace.onDidOpenTextDocument((document) => {
        const editor = vscode.window.activeTextEditor;
        if (editor?.document === document) this.followEditor(editor);
      }),
      registerCommand("meshfront.remesh", () => this.current?.session.remesh()),
      registerCommand("meshfront.lockPreview", () => this.setFollowing(false)),
      registerCommand("meshfront.unlockPreview", () => this.setFollowing(true)),
    );
    this.followEditor(vscode.window.activeTextEditor);
  }

  /** The file of the preview that has the focus. */
  get activeSource(): vscode.Uri | undefined {
    return this.find(({ panel }) => panel.active)?.session.source;
  }

  /** What gives the mesh that a preview shows of the file, or else the file as it stands. */
  async sourcesOf(source: vscode.Uri): Promise<Sources> {
    const preview = this.showing(source);
    if (!preview) return captureSources(source);
    const { panel, session } = preview;
    // A mesh that is out of sight, or about to be replaced, is not the one that the user means.
    const shown = panel.visible && !session.isMeshing ? session.snapshot : undefined;
    return shown ?? session.captureSources();
  }

  open(source: vscode.Uri): void {
    const existing = this.showing(source) ?? this.follower;
    if (existing) {
      if (!existing.shows(source)) existing.turnTo(source);
      return existing.panel.reveal(undefined, true);
    }
    const placement = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const panel = vscode.window.createWebviewPanel(VIEW_TYPE, "Preview", placement);
    this.adopt(panel, { source: source.toString(), follows: true });
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const preview of this.previews) preview.dispose();
  }

  private get follower(): Preview | undefined {
    return this.find(({ follows }) => follows);
  }

  /** The preview that a command means: the one in focus, that of the file in focus, or any on show. */
  private get current(): Preview | undefined {
    const edited = vscode.window.activeTextEditor?.document.uri;
    return (
      this.find(({ panel }) => panel.active) ??
      (edited && this.showing(edited)) ??
      this.find(({ panel }) => panel.visible)
    );
  }

  private showing(source: vscode.Uri): Preview | undefined {
    return this.find((preview) => preview.shows(source));
  }

  private find(test: (preview: Preview) => boolean): Preview | undefined {
    return [...this.previews].find(test);
  }

  private adopt(panel: vscode.WebviewPanel, subject: Subject): void {
    const follows = subject.follows && !this.follower;
    const preview = new Preview(panel, { ...subject, follows }, this.extensionUri, this.log);
    this.previews.add(preview);
    panel.onDidChangeViewState(() => this.publishContext());
    panel.onDidDispose(() => {
      this.previews.delete(preview);
      preview.dispose();
      this.publishContext();
    });
    this.publishContext();
  }

  private setFollowing(follows: boolean): void {
    const { current } = this;
    if (follows) this.follower?.setFollowing(false);
    current?.setFollowing(follows);
    this.publishContext();
  }

  /** For the `when` clauses in package.json. */
  private publishContext(): void {
    const context = { previewOpen: this.previews.size > 0, previewFollows: this.current?.follows };
    for (const [key, value] of Object.entries(context)) {
      void vscode.commands.executeCommand("setContext", `meshfront.${key}`, value);
    }
  }

  private followEditor(editor: vscode.TextEditor | undefined): void {
    if (editor?.document.languageId !== LANGUAGE_ID) return;
    const { uri } = editor.document;
    // A file that a picture includes is a part of it, and a click in the picture may open one.
    const isShown = (preview: Preview): boolean =>
      preview.shows(uri) || (preview.session.snapshot?.unsaved.has(uri.fsPath) ?? false);
    if (!this.find(isShown)) this.follower?.turnTo(uri);
    this.publishContext();

    if (this.seen.has(uri.toString())) return;
    this.seen.add(uri.toString());
    if (settingsFor(uri).openAutomatically && !hasPreviewTab()) this.open(uri);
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
