import type { StudyLevel, StudySeries } from "../../extension/engine";
import { element, svgElement } from "../dom";
import { LogAxis, type Tick } from "./log-axis";
import { marker, seriesClass } from "./markers";

type Norm = "discretizationL2" | "truncationL2";

const HEIGHT = 280;
const INSET = { left: 48, right: 6, top: 4, bottom: 40 };

/** An error against the number of triangles, on logarithmic axes. It is drawn to its own width. */
export class ConvergencePlot {
  readonly root: HTMLElement;
  private readonly picture: SVGElement;
  private series: readonly StudySeries[] = [];
  private order: number | undefined;

  constructor(
    title: string,
    private readonly norm: Norm,
  ) {
    const label = `${title} against the number of triangles, on logarithmic axes. The table has the figures.`;
    this.picture = svgElement("svg", { role: "img", "aria-label": label, height: HEIGHT });
    this.root = element("figure", {}, element("figcaption", {}, `${title}, L2`), this.picture);
    new ResizeObserver(() => this.draw()).observe(this.root);
  }

  /** A dashed line shows the slope of `order`, if one is expected. */
  show(series: readonly StudySeries[], order?: number): void {
    this.series = series.map(({ algorithm, levels }) => ({
      algorithm,
      levels: levels.filter((level) => level[this.norm] > 0),
    }));
    this.order = order;
    this.draw();
  }

  private draw(): void {
    const { norm, order } = this;
    const levels = this.series.flatMap((each) => each.levels);
    if (levels.length === 0) return this.picture.replaceChildren();
    const guide = order === undefined ? [] : guideBelow(levels, norm, order);
    const points = [...levels.map((level) => [level.triangles, level[norm]]), ...guide];
    const across = new LogAxis(
      points.map(([count]) => count),
      INSET.left,
      this.root.clientWidth - INSET.right,
    );
    const up = new LogAxis(
      points.map(([, error]) => error),
      HEIGHT - INSET.bottom,
      INSET.top,
    );
    const place = ([count, error]: number[]): number[] => [
      across.positionOf(count),
      up.positionOf(error),
    ];
    this.picture.replaceChildren(
      ...axes(across, up),
      ...(guide.length > 0 ? guideLine(guide.map(place), `order ${order}`) : []),
      ...this.series.map((each) => curve(each, norm, place)),
    );
  }
}

/** The ends of a line that falls at the given order, and passes a little under every level. */
function guideBelow(levels: readonly StudyLevel[], norm: Norm, order: number): number[][] {
  const counts = levels.map(({ triangles }) => triangles);
  const ends = [Math.min(...counts), Math.max(...counts)];
  if (ends[1] < 2 * ends[0]) return [];
  const least = Math.min(...levels.map((level) => level[norm] * level.triangles ** (order / 2)));
  return ends.map((count) => [count, least / (order * count ** (order / 2))]);
}

function guideLine([start, end]: number[][], label: string): SVGElement[] {
  const [x, y] = [(start[0] + end[0]) / 2 - 6, (start[1] + end[1]) / 2 + 14];
  return [
    svgElement("polyline", { class: "guide", points: [start, end].join(" ") }),
    svgElement("text", { x, y, "text-anchor": "end" }, label),
  ];
}

function curve(
  { algorithm, levels }: StudySeries,
  norm: Norm,
  place: (point: number[]) => number[],
): SVGElement {
  const points = levels.map((level) => place([level.triangles, level[norm]]));
  const markers = levels.map((level, at) => {
    const shape = marker(algorithm, points[at][0], points[at][1]);
    const figures = `${level[norm].toExponential(2)} on ${level.triangles.toLocaleString("en")}`;
    shape.append(svgElement("title", {}, `${algorithm}: ${figures} triangles`));
    return shape;
  });
  const line = svgElement("polyline", { points: points.join(" ") });
  return svgElement("g", { class: seriesClass(algorithm) }, line, ...markers);
}

function axes(across: LogAxis, up: LogAxis): SVGElement[] {
  const rule = ({ isLabelled }: Tick, d: string): SVGElement =>
    svgElement("path", { class: isLabelled ? "rule" : "rule minor", d });
  const label = (x: number, y: number, anchor: string, text: string): SVGElement =>
    svgElement("text", { x, y, "text-anchor": anchor }, text);
  const counts = new Intl.NumberFormat("en", { notation: "compact" });
  return [
    ...across.ticks().flatMap((tick) => {
      const { digit, power, position, isLabelled } = tick;
      const text = label(position, up.start + 15, "middle", counts.format(digit * 10 ** power));
      return [rule(tick, `M${position} ${up.start}V${up.end}`), ...(isLabelled ? [text] : [])];
    }),
    ...up.ticks().flatMap((tick) => {
      const { digit, power, position, isLabelled } = tick;
      const text = label(across.start - 6, position + 4, "end", `${digit}e${power}`);
      return [
        rule(tick, `M${across.start} ${position}H${across.end}`),
        ...(isLabelled ? [text] : []),
      ];
    }),
    svgElement("path", {
      class: "frame",
      d: `M${across.start} ${up.end}V${up.start}H${across.end}`,
    }),
    label((across.start + across.end) / 2, HEIGHT - 6, "middle", "Triangles"),
  ];
}
