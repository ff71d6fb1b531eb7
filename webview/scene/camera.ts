import type { Vector } from "../../extension/engine";
import type { CameraState } from "../protocol";
import type { Bounds } from "./local-frame";

const MARGIN_PIXELS = 16;
/** Limits on zoom, as multiples of the scale that fits. */
const LEAST_ZOOM = 1 / 20;
const GREATEST_ZOOM = 1e11;

/** A view of the plane in double precision. Pixels are CSS pixels from the canvas's top left. */
export class Camera {
  state: CameraState;
  /** True until the user moves the view. While it is, resizing fits again. */
  isFitted: boolean;
  width = 1;
  height = 1;
  private subject: Bounds | undefined;
  private readonly listeners: (() => void)[] = [];

  constructor(saved?: CameraState) {
    this.state = saved ?? { x: 0, y: 0, pixelsPerUnit: 1 };
    this.isFitted = saved === undefined;
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Only the first subject moves the camera: an edit must not shift what the user is watching. */
  setSubject(bounds: Bounds): void {
    const isFirst = this.subject === undefined;
    this.subject = bounds;
    if (isFirst && this.isFitted) this.fit();
  }

  resize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    if (this.isFitted && this.subject) this.fit();
    else this.moveTo(this.state, this.isFitted);
  }

  fit(): void {
    if (!this.subject) return;
    this.moveTo({ ...this.subject.centre, pixelsPerUnit: this.fittingScale(this.subject) }, true);
  }

  /** Drags the picture by so many pixels. */
  pan(right: number, down: number): void {
    if (!this.subject) return;
    const { x, y, pixelsPerUnit } = this.state;
    this.moveTo({ x: x - right / pixelsPerUnit, y: y + down / pixelsPerUnit, pixelsPerUnit });
  }

  /** Magnifies the picture, keeping still whatever is under the pixel. */
  zoom(factor: number, pixel: Vector = { x: this.width / 2, y: this.height / 2 }): void {
    if (!this.subject) return;
    const fitting = this.fittingScale(this.subject);
    const wanted = this.state.pixelsPerUnit * factor;
    const pixelsPerUnit = Math.min(fitting * GREATEST_ZOOM, Math.max(fitting * LEAST_ZOOM, wanted));
    const anchor = this.toModel(pixel);
    this.moveTo({
      x: anchor.x - (pixel.x - this.width / 2) / pixelsPerUnit,
      y: anchor.y + (pixel.y - this.height / 2) / pixelsPerUnit,
      pixelsPerUnit,
    });
  }

  toModel(pixel: Vector): Vector {
    const { x, y, pixelsPerUnit } = this.state;
    return {
      x: x + (pixel.x - this.width / 2) / pixelsPerUnit,
      y: y - (pixel.y - this.height / 2) / pixelsPerUnit,
    };
  }

  private fittingScale({ width, height }: Bounds): number {
    const room = (pixels: number): number => Math.max(1, pixels - 2 * MARGIN_PIXELS);
    const scale = Math.min(room(this.width) / width, room(this.height) / height);
    return Number.isFinite(scale) ? scale : 1;
  }

  private moveTo(state: CameraState, isFitted = false): void {
    this.state = state;
    this.isFitted = isFitted;
    for (const listener of this.listeners) listener();
  }
}
