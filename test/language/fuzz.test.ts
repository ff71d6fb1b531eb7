import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { analyse, STATEMENTS, tokenize } from "../../extension/engine";
import { FUZZ_EFFORT, OPENCASCADE, read, SQUARE } from "./script";

describe("any text", () => {
  const base = `${SQUARE} a[] = {1:3}; Macro M b = Sin(a[0]) ? #a[] : newp; Return
    For i In {0:2} If (i) Call M; Else Circle(i + 9) = {2, 1, 4}; EndIf EndFor Printf("%g", b);
    Field[1] = Min; Field[1].FieldsList = {}; Physical Curve("a") = {1}; DefineConstant[c = {1, Name "c"}];`;
  const words = [...tokenize(base)].map(({ text }) => text);
  const replacement = fc.oneof(
    fc.constantFrom("", ...words, ...STATEMENTS.map(({ name }) => name)),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const damaged = fc
    .array(fc.tuple(fc.nat(words.length - 1), replacement), { maxLength: 5 })
    .map((edits) => {
      const copy = [...words];
      for (const [index, word] of edits) copy[index] = word;
      return copy.join(" ");
    });

  it(
    "is read to the end, with every diagnostic inside the file",
    () => {
      const property = fc.property(damaged, (text) => {
        for (const { range, message } of read(text).diagnostics) {
          expect(message).not.toContain("Cannot read this file");
          expect(range.start <= range.end && range.end <= text.length).toBe(true);
        }
      });
      fc.assert(property, { seed: 1, numRuns: 1500 * FUZZ_EFFORT });
    },
    30_000 * FUZZ_EFFORT,
  );

  it("is all in its tokens", () => {
    const visible = (text) => text.replace(/[\s\cZ]/g, "");
    const property = fc.property(damaged, (text) => {
      expect(visible([...tokenize(text)].map((token) => token.text).join(""))).toBe(visible(text));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe("any sequence of operations", () => {
  const TEMPLATES = [
    "Point(T) = {N, N, 0};",
    "Line(T) = {T, T};",
    "Circle(T) = {T, T, T};",
    "Ellipse(T) = {T, T, T, T};",
    "Spline(T) = {T, T, T};",
    "BSpline(T) = {1, T, T, 1};",
    "Curve Loop(T) = {T, -T, T};",
    "Plane Surface(news) = {T};",
    "Rectangle(news) = {N, N, 0, N, N};",
    "Disk(news) = {N, N, 0, 1, N};",
    "Circle(newl) = {N, N, 0, 1, N, N};",
    "Translate {N, N, 0} { E }",
    "Translate {N, 0, N} { Duplicata { E E } }",
    "Rotate {{0, N, 1}, {N, N, 0}, N * Pi / 2} { E }",
    "Dilate {{0, 0, 0}, {N, N, 1}} { E }",
    "Symmetry {1, N, 0, N} { Duplicata { E } }",
    "Extrude {N, N, 0} { E Layers{2}; }",
    "Extrude {0, 0, N} { E E }",
    "Extrude {{0, 0, 1}, {N, 0, 0}, N * Pi} { E }",
    "Extrude {{1, 0, 0}, {0, 0, 0}, N * Pi} { E Layers{2}; }",
    "Delete { E E }",
    "Recursive Delete { E }",
    "Coherence;",
    "Coherence Point {T, T};",
    "Split Curve {T} Point {T};",
    "Compound Spline(newl) = {T, T} Using 2;",
    "BooleanUnion{ E Delete; }{ E }",
    "BooleanDifference(T) = { E Delete; }{ E Delete; };",
    "BooleanIntersection{ E }{ E Delete; }",
    "BooleanFragments{ E E Delete; }{ E Delete; }",
    "a() = {Boundary { E }, PointsOf { E }, Closest {0, 0, 0} { E }};",
    "a() = {Mass Surface{T}, CenterOfMass Curve{T}, BoundingBox Surface{:}};",
    "Point{T} In Surface{T}; Curve{T} In Surface{1};",
    "Transfinite Curve{:} = 3; Transfinite Surface{T};",
    "Periodic Curve {T} = {T} Translate {N, N, 0};",
    "Periodic Curve {T} = {-T};",
    "Physical Curve(T) = {T}; Physical Surface(T) = {T};",
    'SetFactory("Built-in");',
  ];
  const FILLINGS = {
    T: ["1", "1", "2", "3", "4", "5", "6"],
    N: ["0", "1", "-1", "0.5", "2"],
    E: [
      "Point{2};",
      "Curve{1};",
      "Curve{-2};",
      "Curve{:};",
      "Surface{1};",
      "Surface{:};",
      "Surface{:};",
    ],
  };
  const statement = fc
    .tuple(fc.constantFrom(...TEMPLATES), fc.array(fc.nat(34), { minLength: 8, maxLength: 8 }))
    .map(([template, picks]) => {
      let used = 0;
      return template.replace(
        /\b[TNE]\b/g,
        (slot) => FILLINGS[slot][picks[used++] % FILLINGS[slot].length],
      );
    });
  const script = fc
    .tuple(fc.constantFrom("", OPENCASCADE), fc.array(statement, { minLength: 1, maxLength: 6 }))
    .map(([factory, statements]) => factory + SQUARE + statements.join("\n"));

  it(
    "gives a model whose references are all its own",
    () => {
      const property = fc.property(script, (content) => {
        const { model, diagnostics } = analyse("a.geo", { read: () => ({ content }) });
        expect(diagnostics.filter(({ code }) => code === "script-error")).toEqual([]);
        const curves = [...model.surfaces.values()].flatMap(({ loops, embeddedCurves }) => [
          ...loops.flatMap((loop) => loop.curves.map(({ curve }) => curve)),
          ...embeddedCurves,
        ]);
        const ends = [...model.curves.values()].flatMap(({ start, end }) => [start, end]);
        expect(curves.every((curve) => model.curves.get(curve.tag) === curve)).toBe(true);
        expect(ends.every((point) => model.points.get(point.tag) === point)).toBe(true);
      });
      fc.assert(property, { seed: 1, numRuns: 400 * FUZZ_EFFORT });
    },
    30_000 * FUZZ_EFFORT,
  );
});
