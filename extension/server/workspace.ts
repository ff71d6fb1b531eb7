import { type InitializeParams, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { pathOf, uriOf } from "./paths";

/** The editor's open documents, and how far their scripts may read. */
export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  /** The folders that includes must stay in, if the workspace is not trusted. */
  confinedTo: readonly string[] | undefined;

  initialise({ initializationOptions, workspaceFolders }: InitializeParams): void {
    const options = initializationOptions as { readonly trusted?: boolean } | null | undefined;
    if (options?.trusted !== false) return;
    this.confinedTo = (workspaceFolders ?? []).map(({ uri }) => pathOf(uri));
  }

  documentAt(path: string): TextDocument | undefined {
    return this.documents.all().find(({ uri }) => pathOf(uri) === path);
  }

  /** In the editor's own spelling where it has one, since editors differ in what they escape. */
  uriAt(path: string): string {
    return this.documentAt(path)?.uri ?? uriOf(path);
  }

  buffers(): Map<string, string> {
    return new Map(
      this.documents.all().map((document) => [pathOf(document.uri), document.getText()]),
    );
  }
}
