import type { Vector } from "../../extension/engine";

const CELL_PIXELS = 4;

type Cells = Readonly<Record<"left" | "right" | "top" | "bottom", number>>;

/** Which parts of the view are taken. Whatever finds no room is left out, so a crowd thins itself. */
export class Occupancy {
  private readonly columns: number;
  private readonly rows: number;
  private readonly taken: Uint8Array;

  constructor(view: { readonly width: number; readonly height: number }) {
    this.columns = Math.ceil(view.width / CELL_PIXELS);
    this.rows = Math.ceil(view.height / CELL_PIXELS);
    this.taken = new Uint8Array(this.columns * this.rows);
  }

  /** Takes a box about a centre, if some of it is in view and all of that is free. */
  claim(centre: Vector, width: number, height: number): boolean {
    const { left, right, top, bottom } = this.cellsOf(centre, width, height);
    if (left >= right || top >= bottom) return false;
    for (let row = top * this.columns; row < bottom * this.columns; row += this.columns) {
      for (let at = row + left; at < row + right; at++) if (this.taken[at]) return false;
    }
    this.take(centre, width, height);
    return true;
  }

  take(centre: Vector, width: number, height: number): void {
    const { left, right, top, bottom } = this.cellsOf(centre, width, height);
    if (left >= right) return;
    for (let row = top * this.columns; row < bottom * this.columns; row += this.columns) {
      this.taken.fill(1, row + left, row + right);
    }
  }

  private cellsOf({ x, y }: Vector, width: number, height: number): Cells {
    const cell = (pixels: number): number => Math.floor(pixels / CELL_PIXELS);
    return {
      left: Math.max(0, cell(x - width / 2)),
      right: Math.min(this.columns, cell(x + width / 2) + 1),
      top: Math.max(0, cell(y - height / 2)),
      bottom: Math.min(this.rows, cell(y + height / 2) + 1),
    };
  }
}
