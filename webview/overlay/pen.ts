import { diagonalOf, type Bounds, type Vector } from "../../extension/engine";
import type { Camera } from "../scene/camera";
import type { Theme } from "../theme";
import { tracePath, type Trace } from "./clip";
import { Occupancy } from "./occupancy";

const LABEL_HEIGHT = 16;
const LONGEST_LABEL = 32;

export interface Stroke {
  readonly colour: string;
  readonly width: number;
  readonly dashes?: number[];
  readonly opacity?: number;
}

export interface LabelStyle {
  /** A dot of this colour goes before the text. */
  readonly swatch?: string;
  readonly border?: string;
  /** It is left out if a label already has the same text. */
  readonly isUnique?: boolean;
}

/** Paints one frame of overlays, in CSS pixels. Labels go over all else, in the order asked for. */
export class Pen {
  private readonly traces = new Map<Float64Array, Trace>();
  private readonly room: Occupancy;
  private readonly labelled = new Set<string>();
  private readonly labels: (() => void)[] = [];

  constructor(
    private readonly context: CanvasRenderingContext2D,
    readonly camera: Camera,
    readonly theme: Theme,
  ) {
    this.room = new Occupancy(camera);
    context.lineJoin = context.lineCap = "round";
    context.textBaseline = "middle";
    context.font = `11px ${theme.font}`;
  }

  trace(path: Float64Array): Trace {
    const trace = this.traces.get(path) ?? tracePath(path, this.camera);
    this.traces.set(path, trace);
    return trace;
  }

  /** How far across something appears. Far cheaper than tracing it. */
  extentOf(bounds: Bounds): number {
    return diagonalOf(bounds) * this.camera.state.pixelsPerUnit;
  }

  strokePaths(paths: readonly { readonly path: Float64Array }[], stroke: Stroke): void {
    this.stroke(
      paths.flatMap(({ path }) => this.trace(path)),
      stroke,
    );
  }

  stroke(trace: Trace, { colour, width, dashes = [], opacity = 1 }: Stroke): void {
    const { context } = this;
    context.save();
    context.beginPath();
    for (const run of trace) this.follow(run);
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.globalAlpha = opacity;
    context.setLineDash(dashes);
    context.stroke();
    context.restore();
  }

  dots(centres: readonly Vector[], radius: number, fill: string, rim?: string): void {
    this.context.beginPath();
    for (const { x, y } of centres) {
      this.context.moveTo(x + radius, y);
      this.context.arc(x, y, radius, 0, 2 * Math.PI);
    }
    this.fillWithRim(fill, rim);
  }

  polygons(outlines: Trace, fill: string): void {
    this.context.beginPath();
    for (const outline of outlines) {
      this.follow(outline);
      this.context.closePath();
    }
    this.fillWithRim(fill);
  }

  /** Puts a label at the first of some centres that has room for it, if any has. */
  label(fullText: string, centres: readonly Vector[], style: LabelStyle = {}): void {
    if (centres.length === 0 || (style.isUnique && this.labelled.has(fullText))) return;
    const text =
      fullText.length > LONGEST_LABEL ? `${fullText.slice(0, LONGEST_LABEL - 1)}…` : fullText;
    const width = this.context.measureText(text).width + (style.swatch ? 21 : 8);
    const inside = (at: number, size: number, room: number): number =>
      Math.round(Math.max(size / 2 + 2, Math.min(room - size / 2 - 2, at)));
    const centre = centres
      .map(({ x, y }) => ({
        x: inside(x, width, this.camera.width),
        y: inside(y, LABEL_HEIGHT, this.camera.height),
      }))
      .find((each) => this.room.claim(each, width, LABEL_HEIGHT));
    if (!centre) return;
    this.labelled.add(fullText);
    this.labels.push(() => this.paintLabel(text, centre, width, style));
  }

  /** Keeps labels off a square. */
  keepClear(centre: Vector, side: number): void {
    this.room.take(centre, side, side);
  }

  finish(): void {
    for (const paint of this.labels) paint();
  }

  private paintLabel(text: string, { x, y }: Vector, width: number, style: LabelStyle): void {
    const { context, theme } = this;
    const left = x - width / 2;
    context.beginPath();
    context.roundRect(left, y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT, 4);
    this.fillWithRim(theme.background, style.border);
    if (style.swatch) this.dots([{ x: left + 8, y }], 3.5, style.swatch);
    context.fillStyle = theme.foreground;
    context.fillText(text, left + (style.swatch ? 16 : 4), y + 0.5);
  }

  private follow(run: readonly Vector[]): void {
    run.forEach(({ x, y }, at) =>
      at === 0 ? this.context.moveTo(x, y) : this.context.lineTo(x, y),
    );
  }

  /** The rim sets a shape off from the triangles behind it. */
  private fillWithRim(fill: string, rim = this.theme.background): void {
    const { context } = this;
    context.strokeStyle = rim;
    context.lineWidth = 2;
    context.stroke();
    context.fillStyle = fill;
    context.fill();
  }
}
