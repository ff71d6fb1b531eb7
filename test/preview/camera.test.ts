import { expect, test } from "vitest";
import { boundsOf } from "../../webview/scene/bounds";
import { Camera } from "../../webview/scene/camera";
import { LocalFrame } from "../../webview/scene/local-frame";

const MAP_SHEET = boundsOf(Float64Array.of(500_000, 6_000_000, 500_400, 6_000_100));

function cameraOnMapSheet(saved?) {
  const camera = new Camera();
  camera.reset(saved);
  camera.resize(860, 600);
  camera.setSubject(MAP_SHEET);
  return camera;
}

test("the first mesh is fitted inside a margin, with y upwards", () => {
  const camera = cameraOnMapSheet();
  expect(camera.toModel({ x: 30, y: 200 })).toEqual({ x: 500_000, y: 6_000_100 });
  expect(camera.toModel({ x: 830, y: 400 })).toEqual({ x: 500_400, y: 6_000_000 });
});

test("a fitted view stays through a small edit, and follows a large one", () => {
  const camera = cameraOnMapSheet();
  const { state } = camera;
  camera.setSubject({ ...MAP_SHEET, maxX: 500_390 });
  expect(camera.state).toEqual(state);
  camera.setSubject(boundsOf(Float64Array.of(0, 0, 1, 1)));
  expect(camera.state).toMatchObject({ x: 0.5, y: 0.5 });
});

test("neither a view that the user has moved nor a restored one is fitted", () => {
  const camera = cameraOnMapSheet();
  camera.pan(1, 1);
  const { state } = camera;
  camera.setSubject(boundsOf(Float64Array.of(0, 0, 1, 1)));
  expect(camera.state).toEqual(state);

  const saved = { x: 1, y: 2, pixelsPerUnit: 3 };
  expect(cameraOnMapSheet(saved).state).toEqual(saved);
});

test.each([1e-9, 0.5, 3, 1e30])("zooming by %d keeps the point under the cursor", (factor) => {
  const camera = cameraOnMapSheet();
  const cursor = { x: 100, y: 250 };
  const before = camera.toModel(cursor);
  camera.zoom(factor, cursor);
  expect(Math.sign(camera.state.pixelsPerUnit - 2)).toBe(Math.sign(factor - 1));
  expect(camera.toModel(cursor).x).toBeCloseTo(before.x, 6);
  expect(camera.toModel(cursor).y).toBeCloseTo(before.y, 6);
});

test("the picture follows a drag", () => {
  const camera = cameraOnMapSheet();
  const grabbed = camera.toModel({ x: 100, y: 100 });
  camera.pan(30, -20);
  expect(camera.toModel({ x: 130, y: 80 })).toEqual(grabbed);
});

test("a micrometre on a map sheet survives 32-bit floats", () => {
  const frame = new LocalFrame(MAP_SHEET);
  const floats = new Float32Array(8);
  frame.write(500_333.3, 6_000_000, floats, 0);
  frame.write(500_333.3 + 1e-6, 6_000_000, floats, 4);
  const apart = Math.fround(floats[4] - floats[0]) + Math.fround(floats[6] - floats[2]);
  expect((apart * frame.unit) / 1e-6).toBeCloseTo(1, 3);
});
