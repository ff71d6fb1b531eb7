/** Routes each request of the protocol to its feature. */
import {
  CodeActionKind,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { SourceFile } from "../engine";
import { Vocabularies } from "./completion/vocabularies";
import type { Diagnostics } from "./diagnostics/diagnostics";
import { codeActions } from "./features/code-actions";
import { completion, COMPLETION_TRIGGERS } from "./features/completion";
import { folding } from "./features/folding";
import { formatting } from "./features/formatting";
import { outline } from "./features/outline";
import { SIGNATURE_TRIGGERS, signatureHelp } from "./features/signature-help";
import { distinct, pathOf, toWorkspaceEdit } from "./locations";
import type { Questioner } from "./threads/questions";
import { Refusal } from "./threads/refusal";
import type { Workspace } from "./workspace";

export const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
  signatureHelpProvider: { triggerCharacters: SIGNATURE_TRIGGERS },
  renameProvider: { prepareProvider: true },
  documentLinkProvider: {},
  definitionProvider: true,
  documentFormattingProvider: true,
  documentHighlightProvider: true,
  documentRangeFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  inlayHintProvider: true,
  referencesProvider: true,
};

/** The features that need only the text, and so answer at once whatever the script does. */
export function serveTextFeatures(connection: Connection, { documents }: Workspace): void {
  const fileOf = ({ uri }: TextDocumentIdentifier): SourceFile =>
    new SourceFile(pathOf(uri), documents.get(uri)?.getText() ?? "");

  connection.onDocumentSymbol(({ textDocument }) => outline(fileOf(textDocument)));
  connection.onFoldingRanges(({ textDocument }) => folding(fileOf(textDocument)));
  connection.onDocumentFormatting(({ textDocument, options }) =>
    formatting(fileOf(textDocument), options),
  );
  connection.onDocumentRangeFormatting(({ textDocument, options, range }) =>
    formatting(fileOf(textDocument), options, range),
  );
  connection.onSignatureHelp(({ textDocument, position }) => {
    const document = documents.get(textDocument.uri);
    return document && signatureHelp(document.getText(), document.offsetAt(position));
  });
}

/** The features that wait for the script to run. */
export function serveScriptFeatures(
  connection: Connection,
  questioner: Questioner,
  diagnostics: Diagnostics,
): void {
  connection.onHover((request) => settled(questioner.ask("hover", request)));
  connection.onDefinition((request) => settled(questioner.ask("definition", request)));
  connection.onDocumentHighlight((request) => settled(questioner.ask("highlights", request)));
  connection.onDocumentLinks((request) => settled(questioner.ask("links", request)));
  connection.languages.inlayHint.on((request) => settled(questioner.ask("inlayHints", request)));
  connection.onPrepareRename((request) => settled(questioner.ask("prepareRename", request)));
  connection.onReferences(async (request) => {
    return distinct((await settled(questioner.askEach("references", request))).flat());
  });
  connection.onRenameRequest(async (request) => {
    return toWorkspaceEdit(distinct((await settled(questioner.askEach("rename", request))).flat()));
  });
  connection.onCodeAction(async ({ textDocument, range }) =>
    codeActions(await diagnostics.currentIn(pathOf(textDocument.uri)), range),
  );
}

export function serveCompletion(
  connection: Connection,
  workspace: Workspace,
  questioner: Questioner,
): void {
  const { documents } = workspace;
  const vocabularies = new Vocabularies((uri) =>
    questioner.ask("vocabulary", { textDocument: { uri } }),
  );
  // The first run warms the thread, and tells whether the script is too slow to wait for.
  documents.onDidOpen(({ document }) => setImmediate(() => void vocabularies.of(document.uri)));
  documents.onDidClose(({ document }) => vocabularies.forget(document.uri));
  connection.onCompletion((request) => {
    const document = documents.get(request.textDocument.uri);
    return document && completion(document, request, vocabularies, workspace);
  });
}

/** The answer, or the protocol's error for why there is none. */
async function settled<Answer>(asked: Promise<Answer | undefined>): Promise<Answer> {
  const answer = await asked.catch((error: unknown) => {
    throw error instanceof Refusal
      ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
      : error;
  });
  if (answer !== undefined) return answer;
  throw new ResponseError(LSPErrorCodes.ContentModified, "The document has changed or closed.");
}
