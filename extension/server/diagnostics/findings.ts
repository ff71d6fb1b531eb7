import type { AnalysisResult, Finding } from "./analysis";

type Result = AnalysisResult["findings"];

/** The latest result for each open document, and what they add up to in each file. */
export class Findings {
  private readonly results = new Map<string, Result>();

  /** Replaces or forgets a document's result, and returns the files whose diagnostics may change. */
  update(root: string, result: Result | undefined): Set<string> {
    const previous = this.results.get(root);
    if (result) this.results.set(root, result);
    else this.results.delete(root);
    const touched = [...(previous?.keys() ?? []), ...(result?.keys() ?? [])];
    // A fragment that gains or loses its context takes its own includes with it.
    return new Set(touched.flatMap((path) => [path, ...(this.results.get(path)?.keys() ?? [])]));
  }

  has(root: string): boolean {
    return this.results.has(root);
  }

  files(): Set<string> {
    return new Set([...this.results.values()].flatMap((result) => [...result.keys()]));
  }

  /** The open documents whose scripts read the file. */
  readersOf(path: string): string[] {
    return [...this.results].filter(([, result]) => result.has(path)).map(([root]) => root);
  }

  /** The readers in whose scripts the file is judged. */
  rootsOf(path: string): string[] {
    return this.readersOf(path).filter((root) => !this.isFragment(root));
  }

  in(path: string): Finding[] {
    const [first = [], ...others] = this.rootsOf(path).map(
      (root) => this.results.get(root)?.get(path) ?? [],
    );
    // What one script leaves unused, another may need.
    const isShared = (found: Finding): boolean =>
      [first, ...others].every((list) => list.some((other) => placeOf(other) === placeOf(found)));
    const all = [...first, ...others.flat()].filter(
      (found) => others.length === 0 || !found.diagnostic.tags || isShared(found),
    );
    // Two documents that include one file find the same faults in it.
    const distinct = new Map(
      all.map((found) => [placeOf(found) + found.diagnostic.message, found]),
    );
    return [...distinct.values()];
  }

  /** A file that another open document includes is judged there, where its names are defined. */
  private isFragment(root: string): boolean {
    return this.readersOf(root).some((reader) => !this.results.get(root)?.has(reader));
  }
}

function placeOf({ diagnostic: { code, range } }: Finding): string {
  return `${code} ${range.start.line}:${range.start.character} `;
}
