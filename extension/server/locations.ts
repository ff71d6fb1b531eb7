/** Between the engine's paths and offsets, and the protocol's URIs and positions. */
import {
  type Location,
  type Position,
  Range,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { URI } from "vscode-uri";
import type { SourceRange } from "../engine";

/** The engine's name for a document. One that is not on disk, such as a new file, keeps its URI. */
export function pathOf(uri: string): string {
  const parsed = URI.parse(uri);
  return parsed.scheme === "file" ? parsed.fsPath : uri;
}

export function uriOf(path: string): string {
  // A scheme has two letters or more, unlike a Windows drive.
  return /^[a-z][a-z\d+.-]+:/i.test(path) ? path : URI.file(path).toString();
}

export function toRange({ file, start, end }: SourceRange): Range {
  const [from, to] = [file.locate(start), file.locate(end)];
  return Range.create(from.line - 1, from.column - 1, to.line - 1, to.column - 1);
}

export function toLocation(range: SourceRange): Location {
  return { uri: uriOf(range.file.path), range: toRange(range) };
}

/** An edit together with its file. */
export interface LocatedEdit extends Location {
  readonly newText: string;
}

export function toWorkspaceEdit(edits: readonly LocatedEdit[]): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const { uri, range, newText } of edits) (changes[uri] ??= []).push({ range, newText });
  return { changes };
}

/** Each place once: two documents that include one file find the same things in it. */
export function distinct<Place extends Location>(places: readonly Place[]): Place[] {
  return [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
}

export function overlap(first: Range, second: Range): boolean {
  return !isBefore(first.end, second.start) && !isBefore(second.end, first.start);
}

function isBefore(first: Position, second: Position): boolean {
  return (first.line - second.line || first.character - second.character) < 0;
}
