import type { Colouring } from "../colour/colouring";
import type { Scale, ShadeRange } from "../colour/scale";
import { element, link, swatch } from "../dom";
import { countOf } from "../numbers";
import { Histogram } from "./histogram";

/** The colour scale under a histogram of the triangles along it, or a key to the groups. */
export class Legend {
  readonly root = element("div", { class: "legend" });
  private readonly histogram: Histogram;
  private readonly caption = element("div", { class: "caption", "aria-live": "polite" });
  private keys: { readonly shade: number; readonly button: HTMLElement }[] = [];
  private scale: Scale | undefined;

  constructor(private readonly onIsolate: (range: ShadeRange | undefined) => void) {
    this.histogram = new Histogram(onIsolate);
  }

  show(colouring: Colouring | undefined): void {
    this.scale = colouring?.scale;
    this.keys = [];
    if (!colouring) return this.root.replaceChildren();
    if (colouring.categories) return this.showKey(colouring, colouring.categories);
    const { label, colours } = colouring.scale.facts;
    const ramp = element("div", {
      class: "ramp",
      role: "img",
      "aria-label": `${label}, low to high`,
    });
    this.root.style.setProperty("--ramp", `linear-gradient(to right, ${colours.join(", ")})`);
    this.histogram.count(colouring);
    this.root.replaceChildren(this.histogram.root, ramp, this.caption);
  }

  /** In place of a scale. */
  explain(text: string): void {
    this.show(undefined);
    this.root.append(element("p", { role: "status", title: text }, text));
  }

  showIsolated(range: ShadeRange | undefined): void {
    for (const { shade, button } of this.keys) {
      button.ariaPressed = String(!!range && range[0] <= shade && shade < range[1]);
    }
    const { scale } = this;
    if (!scale) return;
    const count = this.histogram.showIsolated(range);
    if (range) {
      const all = link("Show all", () => this.onIsolate(undefined));
      this.caption.replaceChildren(element("span", {}, `${count}, ${describe(scale, range)}`), all);
    } else {
      const shades = scale.facts.logarithmic ? [0, 1 / 2, 1] : [0, 1 / 3, 2 / 3, 1];
      const ticks = shades.map((shade) => scale.describe(scale.valueAt(shade)));
      this.caption.replaceChildren(...ticks.map((tick) => element("span", {}, tick)));
    }
  }

  private showKey({ scale, values }: Colouring, categories: readonly string[]): void {
    const counts = new Uint32Array(categories.length);
    for (const index of values) counts[index]++;
    const reach = 0.5 / categories.length;
    this.keys = categories.map((name, index) => {
      const shade = scale.shadeOf(index);
      const title = `${name}: ${countOf(counts[index], "triangle")}`;
      const button = element("button", { title }, swatch(scale.facts.colours[index]), name);
      button.addEventListener("click", () =>
        this.onIsolate(button.ariaPressed === "true" ? undefined : [shade - reach, shade + reach]),
      );
      return { shade, button };
    });
    const buttons = this.keys.map(({ button }) => button);
    this.root.replaceChildren(
      element("div", { class: "key", role: "group", "aria-label": "Physical groups" }, ...buttons),
    );
  }
}

/** The bins at the ends also hold whatever lies beyond them. */
function describe(scale: Scale, [from, to]: ShadeRange): string {
  const [low, high] = [from, to].map((shade) => scale.describe(scale.valueAt(shade)));
  if (from > 0) return to < 1 ? `${low} to ${high}` : `from ${low}`;
  return to < 1 ? `under ${high}` : "all";
}
