import { distance, type Vector } from "../../extension/engine";
import type { Camera } from "./camera";

export const ZOOM_STEP = 1.5;
const PAN_STEP_PIXELS = 48;
const WHEEL_PIXELS_PER_DOUBLING = 240;
/** A touchpad's pinch arrives as small wheel steps with Ctrl held. */
const PINCH_PIXELS_PER_DOUBLING = 70;
/** A press that moves less than this is a click. */
const SLACK_PIXELS = 4;
/** A click waits this long, so that a double click does not also move the editor's cursor. */
const DOUBLE_CLICK_MILLISECONDS = 220;

export interface Gestures {
  /** The pixel is undefined when the pointer leaves. */
  hover(pixel: Vector | undefined): void;
  click(pixel: Vector): void;
}

/** Lets the pointer and the wheel move the camera. */
export function attachPointer(view: HTMLElement, camera: Camera, gestures: Gestures): void {
  const pixelOf = ({ clientX, clientY }: MouseEvent): Vector => {
    const { left, top } = view.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  let held: Vector | undefined;
  let isDragging = false;
  let pendingClick: number | undefined;

  view.addEventListener("pointerdown", (event) => {
    clearTimeout(pendingClick);
    if (!event.isPrimary || event.button > 1 || event.target instanceof HTMLButtonElement) return;
    view.setPointerCapture(event.pointerId);
    held = pixelOf(event);
    isDragging = false;
  });
  view.addEventListener("pointermove", (event) => {
    if (!event.isPrimary) return;
    const pixel = pixelOf(event);
    if (!held) return gestures.hover(event.target instanceof HTMLButtonElement ? undefined : pixel);
    isDragging ||= distance(pixel, held) > SLACK_PIXELS;
    if (!isDragging) return;
    camera.pan(pixel.x - held.x, pixel.y - held.y);
    gestures.hover(undefined);
    held = pixel;
  });
  view.addEventListener("pointerup", (event) => {
    if (!held || isDragging || event.button !== 0) return;
    pendingClick = setTimeout(() => gestures.click(pixelOf(event)), DOUBLE_CLICK_MILLISECONDS);
  });
  view.addEventListener("lostpointercapture", () => (held = undefined));
  view.addEventListener("pointerleave", () => gestures.hover(undefined));
  view.addEventListener("dblclick", () => {
    clearTimeout(pendingClick);
    camera.fit();
  });

  const zoom = (event: WheelEvent): void => {
    event.preventDefault();
    const doubling = event.ctrlKey ? PINCH_PIXELS_PER_DOUBLING : WHEEL_PIXELS_PER_DOUBLING;
    camera.zoom(2 ** (-event.deltaY / doubling), pixelOf(event));
    gestures.hover(pixelOf(event));
  };
  view.addEventListener("wheel", zoom, { passive: false });
}

/** Lets the keyboard move the camera, and stand in for a pointer in the middle of the view. */
export function attachKeys(view: HTMLElement, camera: Camera, gestures: Gestures): void {
  const moves: Partial<Record<string, () => void>> = {
    ArrowLeft: () => camera.pan(PAN_STEP_PIXELS, 0),
    ArrowRight: () => camera.pan(-PAN_STEP_PIXELS, 0),
    ArrowUp: () => camera.pan(0, PAN_STEP_PIXELS),
    ArrowDown: () => camera.pan(0, -PAN_STEP_PIXELS),
    "+": () => camera.zoom(ZOOM_STEP),
    "=": () => camera.zoom(ZOOM_STEP),
    "-": () => camera.zoom(1 / ZOOM_STEP),
    f: () => camera.fit(),
    Enter: () => gestures.click(camera.middle),
  };
  view.addEventListener("keydown", (event) => {
    const move = moves[event.key];
    if (!move || event.target !== view || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move();
    gestures.hover(event.key === "f" ? undefined : camera.middle);
  });
  view.addEventListener("blur", () => gestures.hover(undefined));
}
