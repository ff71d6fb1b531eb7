import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "./scratch";

const SQUARE = `DefineConstant[h = 0.25];
Point(1) = {0, 0, 0, h}; Point(2) = {1, 0, 0, h}; Point(3) = {1, 1, 0, h}; Point(4) = {0, 1, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};
`;

function setUp() {
  const folder = scratchFolder({
    "square.geo": SQUARE,
    "clockwise.geo": SQUARE.replace("{1:4}", "{-4:-1}"),
    "faulty.geo": "a = 1;\nb = a + oops; // \x1b[2J\n",
    "talks.geo": `${SQUARE}Printf("h is %g", h);`,
    "old.msh": "old",
  });
  const run = (line) =>
    spawnSync(process.execPath, [resolve("dist/cli.js"), ...line.split(" ").filter(Boolean)], {
      cwd: folder,
      encoding: "utf8",
    });
  return {
    run,
    json: (line) => JSON.parse(run(`${line} --json`).stdout),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    list: () => readdirSync(folder),
  };
}

test("check is silent on a sound file, and passes one with warnings", () => {
  const { run } = setUp();
  expect(run("check square.geo")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(run("check clockwise.geo")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("[clockwise-loop]"),
  });
});

test("an error has its place, its code and its source line, without control characters", () => {
  const { run, json } = setUp();
  const { status, stderr } = run("check square.geo faulty.geo");
  expect(status).toBe(1);
  expect(stderr.split("\n")).toEqual([
    expect.stringMatching(/^faulty\.geo:2:9: error: .*oops.* \[undefined-name\]$/),
    "    b = a + oops; //  [2J",
    "            ^^^^",
    "",
  ]);
  expect(json("check faulty.geo")).toEqual({
    diagnostics: [
      {
        file: "faulty.geo",
        line: 2,
        column: 9,
        severity: "error",
        code: "undefined-name",
        message: expect.any(String),
      },
    ],
  });
});

test("mesh writes the triangles that it counts, the same on every run", () => {
  const { run, json, read } = setUp();
  const result = json("mesh square.geo -o old.msh");
  expect(result).toMatchObject({
    diagnostics: [],
    files: ["old.msh"],
    quality: { minAngle: expect.any(Number) },
  });
  expect(Object.keys(result.milliseconds)).toEqual(["read", "mesh", "write"]);
  expect(read("old.msh")).toContain(`$Nodes\n${result.nodes}\n`);
  expect(read("old.msh").match(/^\d+ 2 2 1 1 /gm).length).toBe(result.triangles);
  expect(run("mesh square.geo -o again --format msh22").stdout).toContain("Wrote again");
  expect(read("again")).toBe(read("old.msh"));
});

test("--set and --size-factor change the sizes, and without -o nothing is written", () => {
  const { json, list } = setUp();
  const before = list();
  const halved = json("mesh square.geo --size-factor 0.5").triangles;
  expect(halved).toBeGreaterThan(3 * json("mesh square.geo").triangles);
  expect(json("mesh square.geo --set h=0.125").triangles).toBe(halved);
  expect(list()).toEqual(before);
});

test("--set warns of a name that is no parameter", () => {
  expect(setUp().run("mesh square.geo --set H=1").stderr).toMatch(
    /warning: --set H has no effect.* are h\./,
  );
});

test("study gives each level's figures, as a table or as JSON", () => {
  const { run, json } = setUp();
  const { levels } = json(
    "study square.geo --problem poisson --order 4 --levels 2 --size-factor 0.5",
  );
  expect(levels[0].triangles).toBe(json("mesh square.geo --size-factor 0.5").triangles);
  expect(levels[1].discretizationL2).toBeLessThan(levels[0].discretizationL2 / 10);
  expect(levels[1].truncationL2).toBeLessThan(levels[0].truncationL2 / 3);

  const { stdout } = run("study square.geo --levels 2 --algorithm ruppert,aflr --exact x^2*y");
  const table = (name) => `${name}: poisson at order 2\nTriangles .*\n( +\\d.*\n){2}`;
  expect(stdout).toMatch(new RegExp(`^${table("ruppert")}\n${table("aflr")}$`));
});

test("what a file prints stays out of the JSON", () => {
  const { stdout, stderr } = setUp().run("mesh talks.geo --json");
  expect(JSON.parse(stdout).triangles).toBeGreaterThan(0);
  expect(stderr).toBe("h is 0.25\n");
});

test.each([
  "mesh faulty.geo -o old.msh",
  "mesh missing.geo -o old.msh",
  "mesh square.geo -o old.msh --size-factor 1e-9",
  "mesh square.geo -o square.geo --format msh22",
  "mesh square.geo -o missing/new.msh",
  "study square.geo --order 4 --size-factor 9",
])("%s fails with an error and touches nothing", (line) => {
  const { run, read, list } = setUp();
  const before = list().map(read);
  const { status, stdout } = run(`${line} --json`);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toContainEqual(
    expect.objectContaining({ severity: "error" }),
  );
  expect(list().map(read)).toEqual(before);
});

test.each([
  "",
  "frobnicate",
  "check",
  "mesh square.geo faulty.geo",
  "mesh square.geo -o out.unknown",
  "mesh square.geo --algorithm guess",
  "mesh square.geo --size-factor 0,5",
  "mesh square.geo --set h",
  "study square.geo --order 3",
  "study square.geo --levels 0",
  "study square.geo --algorithm aflr,guess",
  "study square.geo --exact x+z",
])("'%s' is wrong usage", (line) => {
  expect(setUp().run(line)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/usage/i),
  });
});

test("--help and --version succeed", () => {
  const { run } = setUp();
  expect(run("mesh --help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--size-factor"),
  });
  expect(run("--version").stdout).toBe(
    `${JSON.parse(readFileSync("package.json", "utf8")).version}\n`,
  );
});
