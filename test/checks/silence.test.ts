import { expect, test } from "vitest";
import { silencingFix } from "../../extension/engine";
import { applyEdits, check, sides, surface } from "./support";

const CLOCKWISE = "Curve Loop(1) = {-4:-1};";
const codesFor = (loop) => check(sides, loop, surface(1, 1)).map(({ code }) => code);

test.each([
  [`${CLOCKWISE} // meshfront-ignore: clockwise-loop`, []],
  [`/* meshfront-ignore: unused-entity, clockwise-loop */ ${CLOCKWISE}`, []],
  [`// meshfront-ignore: clockwise-loop\n\n// The solver wants it so.\n${CLOCKWISE}`, []],
  [`${CLOCKWISE} // meshfront-ignore: unused-entity`, ["clockwise-loop"]],
  [`h = 1; // meshfront-ignore: clockwise-loop\n${CLOCKWISE}`, ["clockwise-loop"]],
  [`s = "// meshfront-ignore: clockwise-loop"; ${CLOCKWISE}`, ["clockwise-loop"]],
  [`${CLOCKWISE} // meshfront-ignore: clockwise-lop`, ["clockwise-loop", "unknown-code"]],
  ["Curve Loop(1) = {1, 2, 3, -4}; // meshfront-ignore: open-loop", ["open-loop"]],
])("%j leaves %j", (loop, codes) => {
  expect(codesFor(loop)).toEqual(codes);
});

test.each([
  CLOCKWISE,
  `  ${CLOCKWISE} // outline`,
  `${CLOCKWISE} /* a\nnote */`,
  "Curve Loop(1) = {\n-4:-1\n};",
])("the offered comment silences %j", (loop) => {
  const text = [sides, loop, surface(1, 1)].join("\n");
  expect(check(applyEdits(text, silencingFix(check(text)[0])))).toEqual([]);
});
