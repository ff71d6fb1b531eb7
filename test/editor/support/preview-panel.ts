import type { FrameLocator, Page } from "playwright-core";
import { PNG } from "pngjs";
import { MARGIN_PIXELS } from "../../../webview/scene/camera";

/** Themes paint the background, text and outlines in greys; only triangles differ this much. */
const LEAST_CHROMA = 60;

/** The preview, as a user sees it. */
export class PreviewPanel {
  readonly frame: FrameLocator;

  constructor(readonly page: Page) {
    this.frame = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  get view() {
    return this.frame.getByRole("application").first();
  }

  get notice() {
    return this.frame.getByRole("alert");
  }

  get readout() {
    return this.frame.getByRole("tooltip");
  }

  button(name: string) {
    return this.frame.getByRole("button", { name, exact: true }).first();
  }

  /** Picks from the dropdown with that label. */
  async choose(label: string, option: string) {
    const dropdown = this.frame.getByRole("combobox", { name: label, exact: true });
    await dropdown.click();
    await dropdown.getByRole("option", { name: option, exact: true }).click();
  }

  /** Types into the box with that label. */
  async enter(label: string, text: string) {
    const input = this.frame.getByRole("textbox", { name: label, exact: true });
    await input.fill(text);
    await input.press("Enter");
  }

  /** One of the footer's figures, once it is there. */
  async figure(name: string, pane = 0) {
    const figure = this.frame.locator(".pane").nth(pane).locator(`[data-figure="${name}"]`);
    return Number((await figure.innerText()).replaceAll(",", ""));
  }

  triangleCount(pane = 0) {
    return this.figure("triangles", pane);
  }

  /** Waits until no run is under way. */
  settled() {
    return this.frame.locator("main[aria-busy=false]").waitFor();
  }

  /** Between two shares of its width. */
  async dragOverHistogram(from: number, to: number) {
    const { x, y, width } = await this.frame
      .getByRole("group", { name: "Histogram" })
      .boundingBox();
    const { mouse } = this.page;
    await mouse.move(x + from * width, y + 5);
    await mouse.down();
    await mouse.move(x + to * width, y + 5, { steps: 3 });
    await mouse.up();
  }

  /** Starts counting, and gives a function that reads the counts. */
  async countWebGlCalls(names: string[]) {
    const counts = await this.view.evaluateHandle((_view, methods) => {
      const tally = Object.fromEntries(methods.map((name) => [name, 0]));
      for (const name of methods) {
        const method = WebGL2RenderingContext.prototype[name];
        WebGL2RenderingContext.prototype[name] = function (...values) {
          tally[name]++;
          return method.apply(this, values);
        };
      }
      return tally;
    }, names);
    return () => counts.jsonValue();
  }

  /** The window's pixel at a place in a fitted model that fills the unit square. */
  async pixelAt(x: number, y: number) {
    const box = await this.box();
    const side = Math.min(box.width, box.height) - 2 * MARGIN_PIXELS;
    return {
      x: box.x + box.width / 2 + (x - 0.5) * side,
      y: box.y + box.height / 2 - (y - 0.5) * side,
    };
  }

  async clickAt(x: number, y: number) {
    const pixel = await this.pixelAt(x, y);
    await this.page.mouse.click(pixel.x, pixel.y);
  }

  async hoverAt(x: number, y: number) {
    const pixel = await this.pixelAt(x, y);
    await this.page.mouse.move(pixel.x, pixel.y, { steps: 2 });
  }

  /** Whether a place has the amber of a selection. */
  async isLitAt(x: number, y: number) {
    const clip = { ...(await this.pixelAt(x, y)), width: 1, height: 1 };
    const [red, green, blue] = PNG.sync.read(await this.page.screenshot({ clip })).data;
    return red > 230 && Math.abs(green - 178) < 20 && blue < 70;
  }

  /** Where the view shows strong colours: their share of it, their variety, and their box. */
  async colouredPixels(pane = 0) {
    const { width, height, data } = PNG.sync.read(
      await this.page.screenshot({ clip: await this.box(pane) }),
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

  async colouredShare(pane = 0) {
    return (await this.colouredPixels(pane)).share;
  }

  /** The view's place in the window. */
  async box(pane = 0) {
    const box = await this.frame.getByRole("application").nth(pane).boundingBox();
    if (!box) throw new Error("The preview is not on show.");
    return box;
  }
}
