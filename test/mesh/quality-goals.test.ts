import { describe, expect, test } from "vitest";
import { summariseQuality } from "../../extension/engine";
import { caseText, meshOf } from "./support";

const GOALS = JSON.parse(caseText("quality.json"));

/** Gmsh 4.8.4's smallest angle, largest angle and percentage from 55 to 65 degrees. */
const GMSH = {
  "square.geo": [40.4, 89.6, 92.1],
  "channel.geo": [42.6, 85.9, 95.0],
  "perforated.geo": [36.4, 105.3, 82.5],
  "cylinder.geo": [36.4, 104.4, 68.6],
  "naca0012.geo": [36.8, 101.7, 68.0],
  "four-element.geo": [33.8, 105.9, 70.7],
};

/** The sizes that the files ask for, written out apart from the mesher. */
const WANTED = {
  "channel.geo": () => 0.045,
  "cylinder.geo": (x, y) => 0.0655 * Math.hypot(x, y),
  "naca0012.geo": (x, y) => 0.003 + 0.07 * Math.min(Math.hypot(x, y), Math.hypot(x - 1, y)),
};

function percentOnSize({ coordinates, triangles }, wanted) {
  const onSize = triangles.filter((from, corner) => {
    const to = triangles[corner % 3 === 2 ? corner - 2 : corner + 1];
    const [ax, ay, bx, by] = [2 * from, 2 * from + 1, 2 * to, 2 * to + 1].map(
      (at) => coordinates[at],
    );
    const ratio = Math.hypot(bx - ax, by - ay) / wanted((ax + bx) / 2, (ay + by) / 2);
    return ratio <= 1.41 && ratio >= 1 / 1.41;
  });
  return (100 * onSize.length) / triangles.length;
}

describe.each(Object.keys(GOALS))("%s", (name) => {
  const { triangles, minAngle, maxAngle, percentAngles55to65 } = GOALS[name];

  test.each([
    ["standard", GMSH[name]],
    ["best", [minAngle, maxAngle, percentAngles55to65]],
  ])("at %s beats %j and keeps to its sizes", (optimize, [smallest, largest, share]) => {
    const { mesh } = meshOf(caseText(name), { optimize });
    const quality = summariseQuality(mesh);
    expect(Math.abs(mesh.triangles.length / 3 / triangles - 1)).toBeLessThan(0.12);
    expect(quality.minAngle).toBeGreaterThanOrEqual(smallest);
    expect(quality.maxAngle).toBeLessThanOrEqual(largest);
    expect(quality.percentAngles55to65).toBeGreaterThanOrEqual(share);
    expect(quality.percentEdgesOnTarget).toBeGreaterThan(98);
    if (name in WANTED) expect(percentOnSize(mesh, WANTED[name])).toBeGreaterThan(98);
  });
});

test("a right-angled corner is cut in half", () => {
  const { mesh } = meshOf(caseText("square.geo"), { sizeFactor: 4 });
  expect(summariseQuality(mesh).minAngle).toBeGreaterThan(44.98);
});
