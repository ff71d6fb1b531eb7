/** A 1-based place in a file. Columns count UTF-16 code units, as editors do. */
export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

/** The decoded text of one file, under the path by which it was reached. */
export class SourceFile {
  private cachedLineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  locate(offset: number): LineAndColumn {
    const starts = this.lineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  /** The text of a 1-based line, without its line ending. */
  lineText(line: number): string {
    const starts = this.lineStarts();
    return this.text.slice(starts[line - 1], starts.at(line)).replace(/[\r\n]+$/, "");
  }

  private lineStarts(): number[] {
    this.cachedLineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (ending) => ending.index + ending[0].length),
    ];
    return this.cachedLineStarts;
  }
}

/** A half-open stretch of a file, as offsets into its text. */
export interface SourceRange {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** One loop iteration, macro call or include that was under way when a statement ran. */
export interface Frame {
  readonly kind: "iteration" | "call" | "include";
  /** Such as `i = 3`, the macro's name, or the included path. */
  readonly label: string;
  readonly range: SourceRange;
  readonly parent: Frame | undefined;
}

/** Where an entity came from. */
export interface Origin {
  /** The whole statement that made it. */
  readonly range: SourceRange;
  /** The innermost iteration, call or include around that statement. */
  readonly frame: Frame | undefined;
  /** True when a copy, extrusion, boolean or shape made it, so that no statement spells it out. */
  readonly derived: boolean;
}

/** The engine's only access to files. */
export interface FileReader {
  /** The path of `name`, as written in the file at `from`. */
  resolve(name: string, from: string): string;
  /** Text if an editor holds the file, else its bytes. */
  read(path: string): { readonly content: string | Uint8Array } | ReadFailure;
}

export interface ReadFailure {
  /** Why the file cannot be read, as a phrase. */
  readonly failure: string;
  readonly tooLarge?: boolean;
}
