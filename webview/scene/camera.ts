import type { Bounds, Vector } from "../../extension/engine";
import type { CameraState } from "../protocol";
import { centreOf } from "./bounds";

/** Room for the scale bar and the zoom buttons. */
export const MARGIN_PIXELS = 30;
/** Limits on zoom, as multiples of the scale that fits. */
const LEAST_ZOOM = 1 / 20;
const GREATEST_ZOOM = 1e11;
/** Closer than this there is no more to see, and the GPU's floats would begin to blur an edge. */
const MOST_PIXELS_PER_DETAIL = 4000;

/** A view of the plane in double precision. Pixels are CSS pixels from the canvas's top left. */
export class Camera {
  state: CameraState = { x: 0, y: 0, pixelsPerUnit: 1 };
  /** True until the user moves the view. While it is, resizing fits again. */
  isFitted = true;
  width = 1;
  height = 1;
  private subject: Bounds | undefined;
  private finestDetail = 0;
  private readonly listeners: (() => void)[] = [];

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Forgets the subject, and takes up a saved view or else waits to fit the next subject. */
  reset(saved?: CameraState): void {
    this.subject = undefined;
    this.moveTo(saved ?? this.state, saved === undefined);
  }

  /** An edit does not shift what the user is watching, unless it leaves a fitted view useless. */
  setSubject(bounds: Bounds, finestDetail = 0): void {
    const isFirst = this.subject === undefined;
    this.subject = bounds;
    this.finestDetail = finestDetail;
    if (this.isFitted && (isFirst || !this.showsWell(bounds))) this.fit();
  }

  resize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    if (this.isFitted && this.subject) this.fit();
    else this.moveTo(this.state, this.isFitted);
  }

  fit(): void {
    if (!this.subject) return;
    this.moveTo(
      { ...centreOf(this.subject), pixelsPerUnit: this.fittingScale(this.subject) },
      true,
    );
  }

  /** Fills the view with a part of the subject. */
  frame(bounds: Bounds): void {
    this.moveTo({ ...centreOf(bounds), pixelsPerUnit: this.limit(this.fittingScale(bounds)) });
  }

  /** Drags the picture by so many pixels. */
  pan(right: number, down: number): void {
    if (!this.subject) return;
    const { x, y, pixelsPerUnit } = this.state;
    this.moveTo({ x: x - right / pixelsPerUnit, y: y + down / pixelsPerUnit, pixelsPerUnit });
  }

  /** Magnifies the picture, keeping still whatever is under the pixel. */
  zoom(factor: number, pixel: Vector = this.middle): void {
    if (!this.subject) return;
    const pixelsPerUnit = this.limit(this.state.pixelsPerUnit * factor);
    const anchor = this.toModel(pixel);
    this.moveTo({
      x: anchor.x - (pixel.x - this.width / 2) / pixelsPerUnit,
      y: anchor.y + (pixel.y - this.height / 2) / pixelsPerUnit,
      pixelsPerUnit,
    });
  }

  get middle(): Vector {
    return { x: this.width / 2, y: this.height / 2 };
  }

  get visibleBounds(): Bounds {
    const { x: minX, y: maxY } = this.toModel({ x: 0, y: 0 });
    const { x: maxX, y: minY } = this.toModel({ x: this.width, y: this.height });
    return { minX, minY, maxX, maxY };
  }

  toModel(pixel: Vector): Vector {
    const { x, y, pixelsPerUnit } = this.state;
    return {
      x: x + (pixel.x - this.width / 2) / pixelsPerUnit,
      y: y - (pixel.y - this.height / 2) / pixelsPerUnit,
    };
  }

  toPixel(point: Vector): Vector {
    const { x, y, pixelsPerUnit } = this.state;
    return {
      x: this.width / 2 + (point.x - x) * pixelsPerUnit,
      y: this.height / 2 - (point.y - y) * pixelsPerUnit,
    };
  }

  private showsWell(bounds: Bounds): boolean {
    const { minX, minY, maxX, maxY } = this.visibleBounds;
    const isInside =
      minX <= bounds.minX && bounds.maxX <= maxX && minY <= bounds.minY && bounds.maxY <= maxY;
    return isInside && this.fittingScale(bounds) < 2 * this.state.pixelsPerUnit;
  }

  private limit(pixelsPerUnit: number): number {
    if (!this.subject) return pixelsPerUnit;
    const fitting = this.fittingScale(this.subject);
    // Far from the origin, a pixel must still span several doubles.
    const spacing = Number.EPSILON * Math.max(Math.abs(this.state.x), Math.abs(this.state.y));
    const most = Math.min(
      fitting * GREATEST_ZOOM,
      Math.max(fitting * 100, MOST_PIXELS_PER_DETAIL / this.finestDetail),
      1 / (16 * spacing),
    );
    return Math.min(most, Math.max(fitting * LEAST_ZOOM, pixelsPerUnit));
  }

  private fittingScale({ minX, minY, maxX, maxY }: Bounds): number {
    const room = (pixels: number): number => Math.max(1, pixels - 2 * MARGIN_PIXELS);
    const scale = Math.min(room(this.width) / (maxX - minX), room(this.height) / (maxY - minY));
    // A lone point has no size: show about a unit on each side of it.
    return Number.isFinite(scale) ? scale : room(this.width) / 2;
  }

  private moveTo(state: CameraState, isFitted = false): void {
    this.state = state;
    this.isFitted = isFitted;
    for (const listener of this.listeners) listener();
  }
}
