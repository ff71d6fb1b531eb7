import { URI } from "vscode-uri";

/** The engine's name for a document. One that is not on disk, such as a new file, keeps its URI. */
export function pathOf(uri: string): string {
  const parsed = URI.parse(uri);
  return parsed.scheme === "file" ? parsed.fsPath : uri;
}

export function uriOf(path: string): string {
  // A scheme has two letters or more, unlike a Windows drive.
  return /^[a-z][a-z\d+.-]+:/i.test(path) ? path : URI.file(path).toString();
}
