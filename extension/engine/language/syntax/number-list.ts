import type { SourceRange } from "../../source";
import type { Expression, ListLiteral } from "./tree";

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const ITEM = String.raw`[ \t]*-?${NUMBER}[ \t]*`;
/** As many items as a point has, at most. */
const PLAIN_LIST = new RegExp(String.raw`\{${ITEM}(?:,${ITEM}){0,4}\}`, "y");

/** Where the list that opens at `start` ends, if it is a short one of plain numbers. */
export function endOfNumberList(text: string, start: number): number | undefined {
  PLAIN_LIST.lastIndex = start;
  return PLAIN_LIST.test(text) ? PLAIN_LIST.lastIndex : undefined;
}

/**
 * A list such as `{0.5, -1, 0}`, which makes the nodes of its items only when asked. A point needs
 * just their values, and they would be a third of the tree of a coastline.
 */
export class NumberList implements ListLiteral {
  readonly kind = "list";
  private madeItems: Expression[] | undefined;

  constructor(readonly range: SourceRange) {}

  get values(): number[] {
    return this.parts().map(Number);
  }

  get items(): readonly Expression[] {
    return (this.madeItems ??= this.makeItems());
  }

  private makeItems(): Expression[] {
    const { file } = this.range;
    let offset = this.range.start + 1;
    return this.parts().map((part) => {
      const [start, end] = [
        offset + part.length - part.trimStart().length,
        offset + part.trimEnd().length,
      ];
      offset += part.length + 1;
      const range = { file, start, end };
      if (file.text[start] !== "-") return { kind: "number", range, value: Number(part) };
      const operand = {
        kind: "number",
        range: { file, start: start + 1, end },
        value: -Number(part),
      } as const;
      return { kind: "unary", range, operator: "-", operand };
    });
  }

  private parts(): string[] {
    const { file, start, end } = this.range;
    return file.text.slice(start + 1, end - 1).split(",");
  }
}
