import { expect, test } from "vitest";
import { formatCoordinate, roundStep } from "../../webview/numbers";
import { tracePath } from "../../webview/overlay/clip";
import { OVERLAYS } from "../../webview/overlay/overlays";
import { Pen } from "../../webview/overlay/pen";
import { Camera } from "../../webview/scene/camera";
import { square } from "../editor/support/geometry";
import { figureOf } from "./support";

function cameraOn(figure, zoom = 1) {
  const camera = new Camera();
  camera.resize(600, 600);
  camera.setSubject(figure.bounds);
  camera.zoom(zoom);
  return camera;
}

/** The texts that an overlay writes, on a canvas that draws nothing. */
function labelsOf(id, figure, zoom?) {
  const labels = [];
  const methods = {
    measureText: (text) => ({ width: 6 * text.length }),
    fillText: (text) => labels.push(text),
  };
  const context = new Proxy({}, { get: (_target, name) => methods[name] ?? (() => {}) });
  const pen = new Pen(context, cameraOn(figure, zoom), {});
  OVERLAYS.find((overlay) => overlay.id === id).paint(pen, figure);
  pen.finish();
  return labels;
}

test("tags thin out as the view recedes", () => {
  const figure = figureOf("For i In {0:99}\n Point(i + 1) = {i % 10, Floor(i / 10), 0};\nEndFor");
  const [near, far, farthest] = [1, 0.3, 0.1].map((zoom) => labelsOf("tags", figure, zoom).length);
  expect(near).toBe(100);
  expect(far).toBeLessThan(50);
  expect(farthest).toBeLessThan(far);
});

test("boundaries and sizing sources are labelled", () => {
  const figure = figureOf(`${square()}
    Field[3] = Ball; Field[3].XCenter = 0.5; Field[3].YCenter = 0.5; Field[3].Radius = 0.2;
    Field[3].VIn = 0.05; Field[3].VOut = 1; Background Field = 3;`);
  expect(labelsOf("boundaries", figure)).toEqual(["wall"]);
  expect(labelsOf("sources", figure)).toEqual(expect.arrayContaining(["h 0.2", "Field 3: 0.05"]));
});

test("a line is cut to the view before it meets a canvas's floats", () => {
  const [run] = tracePath(Float64Array.of(0, 0, 1, 1), cameraOn(figureOf(square()), 1e8));
  expect(run.map(({ x, y }) => [Math.round(x), Math.round(y)])).toEqual([
    [-8, 608],
    [608, -8],
  ]);
});

test.each([
  [5248000.76604, 1e-4, "5248000.7660"],
  [1.23456e-7, 1e-10, "1.235e-7"],
  [-0.004, 0.02, "0"],
  [1234.5, 20, "1235"],
])("%d at a pixel of %d reads %s", (value, pixel, text) => {
  expect(formatCoordinate(value, pixel)).toBe(text);
});

test("the scale bar has a round length", () => {
  expect([0.0019, 0.3, 7, 1e6].map(roundStep)).toEqual([0.001, 0.2, 5, 1e6]);
});
