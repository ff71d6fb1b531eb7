import type { Vector } from "../../extension/engine";

const CELL_PIXELS = 4;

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
    const cell = (pixels: number): number => Math.floor(pixels / CELL_PIXELS);
    const left = Math.max(0, cell(centre.x - width / 2));
    const right = Math.min(this.columns, cell(centre.x + width / 2) + 1);
    const top = Math.max(0, cell(centre.y - height / 2));
    const bottom = Math.min(this.rows, cell(centre.y + height / 2) + 1);
    if (left >= right || top >= bottom) return false;
    for (let row = top * this.columns; row < bottom * this.columns; row += this.columns) {
      for (let at = row + left; at < row + right; at++) if (this.taken[at]) return false;
    }
    for (let row = top * this.columns; row < bottom * this.columns; row += this.columns) {
      this.taken.fill(1, row + left, row + right);
    }
    return true;
  }
}
