import type { Camera } from "./camera";

export const ZOOM_STEP = 1.5;
const PAN_STEP_PIXELS = 48;
const WHEEL_PIXELS_PER_DOUBLING = 240;
/** A touchpad's pinch arrives as small wheel steps with Ctrl held. */
const PINCH_PIXELS_PER_DOUBLING = 70;

const KEYS: Record<string, ((camera: Camera) => void) | undefined> = {
  ArrowLeft: (camera) => camera.pan(PAN_STEP_PIXELS, 0),
  ArrowRight: (camera) => camera.pan(-PAN_STEP_PIXELS, 0),
  ArrowUp: (camera) => camera.pan(0, PAN_STEP_PIXELS),
  ArrowDown: (camera) => camera.pan(0, -PAN_STEP_PIXELS),
  "+": (camera) => camera.zoom(ZOOM_STEP),
  "=": (camera) => camera.zoom(ZOOM_STEP),
  "-": (camera) => camera.zoom(1 / ZOOM_STEP),
  f: (camera) => camera.fit(),
};

/** Lets the pointer, wheel and keyboard move the camera. */
export function attachNavigation(canvas: HTMLCanvasElement, camera: Camera): void {
  let last: PointerEvent | undefined;
  canvas.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button > 1) return;
    canvas.setPointerCapture(event.pointerId);
    last = event;
  });
  canvas.addEventListener("pointermove", (event) => {
    if (last?.pointerId !== event.pointerId) return;
    camera.pan(event.clientX - last.clientX, event.clientY - last.clientY);
    last = event;
  });
  canvas.addEventListener("lostpointercapture", () => (last = undefined));
  canvas.addEventListener("dblclick", () => camera.fit());

  const zoom = (event: WheelEvent): void => {
    event.preventDefault();
    const doubling = event.ctrlKey ? PINCH_PIXELS_PER_DOUBLING : WHEEL_PIXELS_PER_DOUBLING;
    camera.zoom(2 ** (-event.deltaY / doubling), { x: event.offsetX, y: event.offsetY });
  };
  canvas.addEventListener("wheel", zoom, { passive: false });

  canvas.addEventListener("keydown", (event) => {
    const action = KEYS[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action(camera);
  });
}
