import type { Position, TextDocumentIdentifier } from "vscode-languageserver";
import { pathOf } from "../locations";
import type { Workspace } from "../workspace";
import type { Questions } from "./jobs";
import { ScriptThread } from "./script-thread";

interface Request {
  readonly textDocument: TextDocumentIdentifier;
  readonly position?: Position;
}

type Answer<Name extends keyof Questions> = ReturnType<Questions[Name]>;

/** Asks what a script came to. It has a thread of its own, so that diagnostics never wait for it. */
export class Questioner {
  private readonly thread: ScriptThread;

  /** `rootsOf` gives the open documents in whose scripts a file is judged. */
  constructor(
    private readonly workspace: Workspace,
    private readonly rootsOf: (path: string) => Promise<string[]>,
  ) {
    this.thread = new ScriptThread((root) => workspace.sourcesOf(root));
    workspace.onDocumentChange((path) => this.thread.withdraw(path));
  }

  /** Nothing if the document changes or closes before the answer is known. */
  async ask<Name extends keyof Questions>(
    name: Name,
    request: Request,
  ): Promise<Answer<Name> | undefined> {
    return (await this.askEach(name, request, 1))?.at(0);
  }

  /** One answer for each script that the document is part of. */
  async askEach<Name extends keyof Questions>(
    name: Name,
    request: Request,
    mostScripts = Infinity,
  ): Promise<Answer<Name>[] | undefined> {
    const { textDocument, position } = request;
    const { documents } = this.workspace;
    const path = pathOf(textDocument.uri);
    const version = documents.get(textDocument.uri)?.version;
    const answers: Answer<Name>[] = [];
    for (const root of (await this.rootsOf(path)).slice(0, mostScripts)) {
      const document = documents.get(textDocument.uri);
      if (!document || document.version !== version) return undefined;
      const offset = position ? document.offsetAt(position) : 0;
      const answer = await this.thread.order({ name, path, offset, parameters: request }, root);
      if (answer === undefined) return undefined;
      answers.push(answer as Answer<Name>);
    }
    return answers;
  }

  dispose(): void {
    this.thread.dispose();
  }
}
