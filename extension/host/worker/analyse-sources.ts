import type { Location, Problem } from "../../../webview/protocol";
import {
  analyse,
  decodeText,
  type Analysis,
  type Diagnostic,
  type EvaluationObserver,
  type FileReader,
  type SourceRange,
} from "../../engine";
import { createFileReader } from "../../node/file-reader";
import type { Sources } from "./protocol";

export interface SourceAnalysis extends Analysis {
  /** Every path that the script tried to read, found or not. */
  readonly paths: string[];
  /** The same sources with the text of each file fixed, so that they give this model again. */
  readonly snapshot: Sources;
}

export function analyseSources(sources: Sources, observer?: EvaluationObserver): SourceAnalysis {
  const { path, unsaved, confinedTo, overrides = {} } = sources;
  const files = createFileReader({ overlay: (each) => unsaved.get(each), confinedTo });
  const paths = new Set<string>();
  const texts = new Map<string, string>();
  const reader: FileReader = {
    resolve: (name, from) => files.resolve(name, from),
    read(each) {
      paths.add(each);
      const file = files.read(each);
      if (!("content" in file)) return file;
      const content = decodeText(file.content);
      texts.set(each, content);
      return { content };
    },
  };
  const parameters = new Map(Object.entries(overrides.parameters ?? {}));
  const analysis = analyse(path, reader, { overrides, parameters, observer });
  return { ...analysis, paths: [...paths], snapshot: { ...sources, unsaved: texts } };
}

export function toLocation({ file, start, end }: SourceRange): Location {
  return { path: file.path, start: file.locate(start), end: file.locate(end) };
}

/** Errors, then warnings. */
export function toProblems(diagnostics: readonly Diagnostic[]): Problem[] {
  return (["error", "warning"] as const).flatMap((severity) =>
    diagnostics
      .filter((each) => each.severity === severity)
      .map(({ code, message, range, marks = [] }) => ({
        severity,
        code,
        message,
        location: toLocation(range),
        marks: marks.map(({ x, y }) => ({ x, y })),
      })),
  );
}
