import { describe, expect, test } from "vitest";
import { closestPoint, curvatureAt, curveBounds, ringArea } from "../../extension/engine";
import { faults, read, textAt } from "./script";

const STATIONS = [0, 0.0125, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 1];
const side = (height) => STATIONS.map((x) => [x, +(height * Math.sqrt(x) * (1 - x)).toFixed(5)]);
const [UPPER, LOWER] = [side(0.2), side(-0.1)];
const ROWS = [...UPPER.toReversed(), ...LOWER.slice(1)];
const lines = (rows, format = (row) => row.join(" ")) => rows.map((row) => format(row)).join("\n");
const SELIG = `A made-up section\n${lines(ROWS)}\n`;
const STATEMENT = 'Airfoil Loop(7) = {"wing.dat", 0, 0, 0, 1};';

function airfoil(script, table?) {
  const { model, diagnostics } = read(script, { files: { "wing.dat": table } });
  expect(diagnostics).toEqual([]);
  const loop = model.loops.get(7);
  return { model, area: ringArea(loop.curves), curves: loop.curves.map(({ curve }) => curve) };
}

describe("NACA sections", () => {
  test("0012 has the series' thickness, area and nose radius", () => {
    const { curves, area } = airfoil('Airfoil Loop(7) = {"NACA 0012 open"};');
    const [upper, lower, base] = curves;
    expect(curveBounds(upper.shape).maxY).toBeCloseTo(0.06, 4);
    expect(area).toBeCloseTo(0.685 * 0.12, 4);
    expect(curvatureAt(lower.shape, 0) * 1.1019 * 0.12 ** 2).toBeCloseTo(1, 1);
    expect(base.end.y - base.start.y).toBeCloseTo(0.00252, 5);
  });

  test("4412 is thickened across its camber line, and is sharp unless asked", () => {
    const { curves } = airfoil('Airfoil Loop(7) = "naca4412";');
    expect(curves).toHaveLength(2);
    // At the crest the camber line is level, 0.04 high, and the half thickness is 0.058.
    expect(closestPoint(curves[0].shape, { x: 0.4, y: 0.098 }).distance).toBeLessThan(1e-4);
    expect(closestPoint(curves[1].shape, { x: 0.4, y: -0.018 }).distance).toBeLessThan(1e-4);
  });

  test("takes a position, a chord, an angle nose up, and a size", () => {
    const [upper] = airfoil('Airfoil Loop(7) = {"NACA 0012", 1, 2, 0, 4, 30, 0.5};').curves;
    expect(upper.end).toMatchObject({ x: 1, y: 2, size: 0.5 });
    expect(upper.start.x).toBeCloseTo(1 + 2 * Math.sqrt(3));
    expect(upper.start.y).toBeCloseTo(0);
  });

  test("lists its curves, and leaves the name Airfoil free", () => {
    const { model } = airfoil(`Airfoil[] = {3}; Airfoil(1) = 4; Airfoil Loop(7) = {"NACA 0012"};
      Physical Curve(Airfoil[1]) = {Airfoil~{7}[]};`);
    expect(model.physicalGroups).toMatchObject([{ tag: 4, members: [1, 2] }]);
  });

  test.each([
    '"NACA 23012"',
    '"NACA 2400"',
    '"NACA 2012"',
    '"NACA 0012", 1',
    '"NACA 0012", 0, 0, 0, 0',
  ])("%s is one fault", (value) => {
    const found = faults(`Airfoil Loop(7) = {${value}}; Plane Surface(1) = {7};
        Physical Curve(1) = {Airfoil_7[]};`);
    expect(found).toEqual([expect.stringMatching(/^bad-value .*NACA/)]);
  });
});

describe("tables", () => {
  test("the curves pass through every row, with one curvature at the nose", () => {
    const { curves, model } = airfoil(STATEMENT, SELIG);
    for (const [at, rows] of [UPPER, LOWER].entries()) {
      for (const [x, y] of rows)
        expect(closestPoint(curves[at].shape, { x, y }).distance).toBeLessThan(1e-9);
    }
    expect(curvatureAt(curves[0].shape, 1)).toBeCloseTo(curvatureAt(curves[1].shape, 0), 6);
    expect(model.files.map(({ path }) => path)).toEqual(["main.geo", "wing.dat"]);
  });

  test.each(
    Object.entries({
      Lednicer: `Title\n 10. 10.\n\n${lines(UPPER)}\n\n${lines(LOWER)}`,
      "Lednicer without counts": `${lines(UPPER)}\n${lines(LOWER)}`,
      "lower side first": lines(ROWS.toReversed()),
      "titles, bounds and notes": `2412 mod\n# remark\nx y\n-2.0 3.0 -2.5 3.0\n${lines(ROWS)}\nFrom a test`,
      "commas and CR": lines(ROWS, (row) => row.join(",")).replaceAll("\n", "\r"),
      "tabs and a z": lines(ROWS, (row) => `\t${row.join("\t")}\t0`),
      "decimal commas": lines(ROWS, (row) => row.join(";").replaceAll(".", ",")),
      Fortran: lines(ROWS, (row) => row.map((v) => v.toExponential().replace("e", "D")).join(" ")),
      "a trailing edge in brackets": SELIG.replaceAll("\n1 0\n", "\n1 (0)\n"),
      "repeated points": lines(ROWS.flatMap((row) => [row, row])),
      percent: lines(ROWS, (row) => row.map((value) => 100 * value).join(" ")),
      "UTF-16": Buffer.from(`\uFEFF${SELIG}`, "utf16le"),
    }),
  )("%s gives the same section", (_, table) => {
    const { area, curves } = airfoil(STATEMENT, table);
    expect(area).toBeCloseTo(airfoil(STATEMENT, SELIG).area, 12);
    expect(curves).toHaveLength(2);
  });

  test("an open trailing edge gets a straight base, however the table closes it", () => {
    const open = [[1, 0.004], ...ROWS.slice(1, -1), [1, -0.004]];
    for (const rows of [open, [...open, open[0]], [[1, 0], ...open, [1, 0]]]) {
      expect(airfoil(STATEMENT, lines(rows)).curves[2]).toMatchObject({
        shape: { kind: "line" },
        start: { x: 1, y: -0.004 },
        end: { x: 1, y: 0.004 },
      });
    }
  });

  test("a sharp nose stays a corner", () => {
    const table = "1 0\n.75 .03\n.5 .04\n.25 .03\n0 0\n.25 -.03\n.5 -.04\n.75 -.03\n1 0";
    const { x, y } = airfoil(STATEMENT, table).curves[1].shape.derivativeAt(0);
    expect(y / x).toBeCloseTo(-0.16, 2);
  });

  test.each([
    [SELIG.replace("0.9 ", "0.9 O"), 3, /expected x and y/],
    [SELIG.replace("0.7 ", "......\n0.7 "), 4, /expected x and y/],
    [SELIG.replace("0.9 ", "9 "), 2, /x = 9 on line 3/],
    [lines(ROWS.slice(0, -3)), 16, /short of the trailing edge/],
    [`T\n10 11\n${lines(UPPER)}\n${lines(LOWER)}`, 2, /10 \+ 11 points, but 20/],
    [`${SELIG}999.0 999.0\n${lines(ROWS)}`, 21, /second element/],
    [lines(ROWS, ([x, y]) => `${x} ${y} ${-y}`), 2, /third column/],
    [lines(ROWS, ([x]) => `${x} 0`), 1, /no thickness/],
    [SELIG.replace("\n1 0\n", "\nn/a 0.00126\n"), 2, /expected x and y/],
    [SELIG.replace(/-([\d.]+)/g, "($1)"), 14, /brackets/],
    ["", 1, /5 different points/],
  ])("fault %# names its line", (table, line, cause) => {
    const { diagnostics } = read(STATEMENT, { files: { "wing.dat": table } });
    expect(diagnostics).toHaveLength(1);
    const [{ message, related }] = diagnostics;
    expect(message).toContain(`'wing.dat', line ${line}:`);
    expect(message).toMatch(cause);
    expect(textAt(related[0].range)).toBe(table.split("\n")[line - 1]);
  });

  test("a missing table is reported like a missing include", () => {
    expect(faults(STATEMENT)).toEqual(['include-not-found "wing.dat"']);
  });
});
