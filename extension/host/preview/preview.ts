import { basename } from "node:path";
import * as vscode from "vscode";
import type { FromWebview, Overrides, Subject, ToWebview } from "../../../webview/protocol";
import { describeError, plainText } from "../errors";
import { MeshWorker } from "../worker/client";
import { cursorIn, revealInEditor } from "./editor-link";
import { inOneBuffer } from "./one-buffer";
import { loadPage } from "../page";
import { Session } from "./session";
import { writeOverrides } from "./write-overrides";

/** One panel: the file that it shows, and its traffic with the page and the editor. */
export class Preview implements vscode.Disposable {
  session: Session;
  follows: boolean;
  private readonly worker = new MeshWorker();
  /** The overrides of the files that this panel has turned away from. */
  private readonly setAside = new Map<string, Overrides>();
  private readonly subscriptions: vscode.Disposable;
  /** A page that is loading would get a mesh twice: once queued, and again when it is ready. */
  private isPageReady = false;
  /** The last that had the focus. */
  private editor = vscode.window.activeTextEditor;

  constructor(
    readonly panel: vscode.WebviewPanel,
    subject: Subject,
    extensionUri: vscode.Uri,
    private readonly log: vscode.OutputChannel,
  ) {
    panel.iconPath = vscode.Uri.joinPath(extensionUri, "media/icon.png");
    this.subscriptions = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: FromWebview) => this.receive(message)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.showCursor(textEditor)),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.showCursor(editor)),
      vscode.workspace.onDidRenameFiles(({ files }) => this.followRenaming(files)),
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.session.remesh()),
    );
    loadPage(panel.webview, extensionUri, { bundle: "webview", title: "Mesh preview" });
    this.follows = subject.follows ?? false;
    this.session = this.startSession(subject);
    this.announce();
  }

  dispose(): void {
    this.isPageReady = false;
    this.subscriptions.dispose();
    this.session.dispose();
    this.worker.dispose();
  }

  shows(source: vscode.Uri): boolean {
    return this.session.source.toString() === source.toString();
  }

  turnTo(source: vscode.Uri): void {
    const { source: previous, overrides, compared } = this.session;
    this.setAside.set(previous.toString(), overrides);
    this.session.dispose();
    const next = source.toString();
    this.session = this.startSession({
      source: next,
      overrides: this.setAside.get(next),
      compared,
    });
    this.announce();
  }

  setFollowing(follows: boolean): void {
    this.follows = follows;
    this.announce();
  }

  private followRenaming(files: vscode.FileRenameEvent["files"]): void {
    const renamed = files.find(({ oldUri }) => this.shows(oldUri));
    if (!renamed) return;
    this.setAside.set(renamed.newUri.toString(), this.session.overrides);
    this.turnTo(renamed.newUri);
  }

  private startSession({ source, overrides = {}, compared }: Subject): Session {
    const { worker, log } = this;
    const send = (message: ToWebview): void => this.send(message);
    return new Session(vscode.Uri.parse(source), overrides, compared, { worker, log, send });
  }

  private announce(): void {
    const { follows } = this;
    const { source, overrides, compared, solved } = this.session;
    this.panel.title = `${follows ? "Preview" : "[Preview]"} ${basename(source.fsPath)}`;
    const subject = { source: source.toString(), follows, overrides, compared };
    this.send({ type: "subject", subject, solved });
  }

  private receive(message: FromWebview): void {
    const { session } = this;
    switch (message.type) {
      case "ready":
        this.isPageReady = true;
        this.announce();
        return session.replay();
      case "export":
        return void vscode.commands.executeCommand("meshfront.exportMesh", session.source);
      case "remesh":
        return void session.remesh();
      case "cancel":
        return session.cancel();
      case "resume":
        return void session.resume();
      case "mesh-anyway":
        return void session.meshAnyway();
      case "override":
        return this.override(message.overrides);
      case "write-overrides":
        return void this.writeOverrides();
      case "compare":
        void session.compare(message.algorithm);
        return this.announce();
      case "solve":
        void session.solve(message.choice);
        return this.announce();
      case "reveal":
        return void revealInEditor(session.source, message.location, session.snapshot, false);
      case "pick":
        return void revealInEditor(session.source, message.location, session.drawnSnapshot, true);
    }
  }

  private override(overrides: Overrides): void {
    this.session.overrides = overrides;
    this.announce();
    void this.session.remesh();
  }

  private async writeOverrides(): Promise<void> {
    const { session } = this;
    const { source, overrides } = session;
    try {
      // The save re-meshes, and must not apply the size factor a second time.
      session.overrides = { ...overrides, sizeFactor: undefined };
      const unwritten = await writeOverrides(source, overrides);
      const kept = Object.entries(overrides.parameters ?? {}).filter(([name]) =>
        unwritten.includes(name),
      );
      session.overrides = { parameters: Object.fromEntries(kept) };
      if (kept.length > 0) {
        const text = `No single value in the file can stand for ${unwritten.join(", ")}, so it stays an override.`;
        void vscode.window.showWarningMessage(plainText(text));
      }
    } catch (error) {
      session.overrides = overrides;
      const text = `The overrides were not written. ${describeError(error)}`;
      void vscode.window.showErrorMessage(plainText(text));
    }
    if (session === this.session) this.override(session.overrides);
  }

  private showCursor(editor: vscode.TextEditor | undefined): void {
    if (!editor || editor.document.uri.scheme === "output") return;
    this.editor = editor;
    this.send({ type: "cursor", cursor: cursorIn(editor, this.session.drawnSnapshot) });
  }

  private send(message: ToWebview): void {
    if (!this.isPageReady) return;
    void this.panel.webview.postMessage(inOneBuffer(message));
    // The cursor is a place in the picture's own text, so each picture needs it afresh.
    if (message.type === "picture") this.showCursor(this.editor);
  }
}
