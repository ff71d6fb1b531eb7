import type { Diagnostic } from "vscode-languageserver";
import type { AnalysisResult } from "./analysis";

/** The latest result for each open document, and what they add up to in each file. */
export class Findings {
  private readonly results = new Map<string, AnalysisResult>();

  /** Replaces or forgets a document's result, and returns the files whose diagnostics may change. */
  update(root: string, result: AnalysisResult | undefined): Set<string> {
    const previous = this.results.get(root);
    if (result) this.results.set(root, result);
    else this.results.delete(root);
    const touched = [...(previous?.keys() ?? []), ...(result?.keys() ?? [])];
    // A fragment that gains or loses its context takes its own includes with it.
    return new Set(touched.flatMap((path) => [path, ...(this.results.get(path)?.keys() ?? [])]));
  }

  /** The open documents whose scripts read the file. */
  readersOf(path: string): string[] {
    return [...this.results].filter(([, result]) => result.has(path)).map(([root]) => root);
  }

  diagnosticsIn(path: string): Diagnostic[] {
    const all = this.readersOf(path)
      .filter((root) => !this.isFragment(root))
      .flatMap((root) => this.results.get(root)?.get(path) ?? []);
    // Two documents that include one file find the same faults in it.
    const distinct = new Map(
      all.map((found) => [JSON.stringify([found.range, found.message]), found]),
    );
    return [...distinct.values()];
  }

  /** A file that another open document includes is judged there, where its names are defined. */
  private isFragment(root: string): boolean {
    return this.readersOf(root).some((reader) => !this.results.get(root)?.has(reader));
  }
}
