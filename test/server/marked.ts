/** Features are tried on texts in which `¦` marks the caret, on one server for each test file. */
import { posix } from "node:path";
import { afterAll, afterEach, beforeAll } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { startEditor } from "./editor";

export const SQUARE = `h = 0.25;
Point(1) = {0, 0, 0, h}; Point(2) = {2, 0, 0, h};
Point(3) = {2, 1, 0, h}; Point(4) = {0, 1, 0, h};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};
`;

let editor;
let opened = [];
let folderCount = 0;

beforeAll(async () => {
  editor = await startEditor();
});
afterEach(async () => {
  for (const name of opened) await editor.close(name);
  opened = [];
});
afterAll(() => editor.stop());

/** Writes the files, and opens main.geo and the one with the caret. A lone text is main.geo. */
export async function open(marked) {
  const files = typeof marked === "string" ? { "main.geo": marked } : marked;
  const folder = `folder-${++folderCount}`;
  const documents = new Map();
  let [current, position] = ["main.geo", undefined];
  for (const [name, text] of Object.entries(files)) {
    const uri = editor.uriOf(`${folder}/${name}`);
    const document = TextDocument.create(uri, "gmsh", 0, text.replace("¦", ""));
    documents.set(name, document);
    await editor.write(`${folder}/${name}`, document.getText());
    if (text.includes("¦")) [current, position] = [name, document.positionAt(text.indexOf("¦"))];
  }
  for (const name of new Set(["main.geo", current])) {
    opened.push(`${folder}/${name}`);
    await editor.open(`${folder}/${name}`, documents.get(name).getText());
  }
  const nameOf = (uri) => posix.relative(editor.uriOf(folder), uri);
  return {
    nameOf,
    ask: (method, rest = {}) =>
      editor.request(method, `${folder}/${current}`, {
        position,
        range: position && { start: position, end: position },
        ...rest,
      }),
    /** The line of a location, with its range in «», and its file's name if that is not main.geo. */
    show({ uri = documents.get(current).uri, range: { start, end } }) {
      const line = documents.get(nameOf(uri)).getText().split("\n")[start.line];
      const [from, to] = [start.character, end.line === start.line ? end.character : line.length];
      const prefix = nameOf(uri) === "main.geo" ? "" : `${nameOf(uri)}: `;
      return `${prefix}${line.slice(0, from)}«${line.slice(from, to)}»${line.slice(to)}`;
    },
    /** The text of each file after the edit. */
    applied: ({ changes }) =>
      Object.fromEntries(
        [...documents].map(([name, document]) => [
          name,
          TextDocument.applyEdits(document, changes[document.uri] ?? []),
        ]),
      ),
    edited: (edits) => TextDocument.applyEdits(documents.get(current), edits),
  };
}
