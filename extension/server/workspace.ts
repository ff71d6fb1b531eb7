import { dirname, isAbsolute } from "node:path";
import {
  type InitializeParams,
  TextDocuments,
  type WorkspaceFoldersChangeEvent,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { pathOf, uriOf } from "./locations";
import type { Sources } from "./threads/jobs";

/** The editor's open documents, and how far their scripts may read. */
export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  private readonly folders = new Set<string>();
  private isTrusted = true;
  private revision = 0;

  constructor() {
    this.onDocumentChange(() => this.noteChange());
  }

  initialise({ initializationOptions, workspaceFolders }: InitializeParams): void {
    const options = initializationOptions as { readonly trusted?: boolean } | null | undefined;
    this.isTrusted = options?.trusted !== false;
    this.changeFolders({ added: workspaceFolders ?? [], removed: [] });
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    for (const { uri } of removed) this.folders.delete(pathOf(uri));
    for (const { uri } of added) this.folders.add(pathOf(uri));
    this.noteChange();
  }

  /** Outdates what was learnt from running scripts. */
  noteChange(): void {
    this.revision++;
  }

  /** A document has opened, been edited, or closed. */
  onDocumentChange(listener: (path: string) => void): void {
    this.documents.onDidChangeContent(({ document }) => listener(pathOf(document.uri)));
    this.documents.onDidClose(({ document }) => listener(pathOf(document.uri)));
  }

  documentAt(path: string): TextDocument | undefined {
    return this.documents.all().find(({ uri }) => pathOf(uri) === path);
  }

  /** In the editor's own spelling where it has one, since editors differ in what they escape. */
  uriAt(path: string): string {
    return this.documentAt(path)?.uri ?? uriOf(path);
  }

  /** The folders that a script's includes must stay in, if the workspace is not trusted. */
  confinementOf(root: string): string[] | undefined {
    if (this.isTrusted) return undefined;
    return isAbsolute(root) ? [...this.folders, dirname(root)] : [...this.folders];
  }

  sourcesOf(root: string): Sources {
    const buffers = new Map(
      this.documents.all().map((document) => [pathOf(document.uri), document.getText()]),
    );
    return { root, buffers, confinedTo: this.confinementOf(root), revision: this.revision };
  }
}
