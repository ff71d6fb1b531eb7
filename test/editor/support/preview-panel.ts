import type { FrameLocator, Page } from "playwright-core";
import { PNG } from "pngjs";

/** Themes paint the background, text and outlines in greys; only triangles differ this much. */
const LEAST_CHROMA = 60;

/** The preview, as a user sees it. */
export class PreviewPanel {
  readonly frame: FrameLocator;

  constructor(readonly page: Page) {
    this.frame = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  get canvas() {
    return this.frame.locator("canvas");
  }

  get notice() {
    return this.frame.getByRole("alert");
  }

  /** Waits for the first mesh. */
  async triangleCount() {
    return Number((await this.frame.locator("#triangles").innerText()).replaceAll(",", ""));
  }

  /** Where the canvas shows strong colours: their share of it, their variety, and their box. */
  async colouredPixels() {
    const { width, height, data } = PNG.sync.read(
      await this.page.screenshot({ clip: await this.box() }),
    );
    const colours = new Set<number>();
    const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    let count = 0;
    // The outermost pixels may hold the focus ring or the progress bar.
    for (let y = 3; y < height - 3; y++) {
      for (let x = 3; x < width - 3; x++) {
        const offset = 4 * (y * width + x);
        const [red, green, blue] = [data[offset], data[offset + 1], data[offset + 2]];
        if (Math.max(red, green, blue) - Math.min(red, green, blue) < LEAST_CHROMA) continue;
        count++;
        colours.add(data.readUIntBE(offset, 3));
        box.left = Math.min(box.left, x);
        box.right = Math.max(box.right, x);
        box.top = Math.min(box.top, y);
        box.bottom = Math.max(box.bottom, y);
      }
    }
    return { share: count / (width * height), colours, box };
  }

  /** The canvas's place in the window. */
  async box() {
    const box = await this.canvas.boundingBox();
    if (!box) throw new Error("The preview's canvas is not on show.");
    return box;
  }
}
