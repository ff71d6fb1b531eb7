import { checkSizes, createSizing, divideCurve } from "../../../extension/engine/sizing";
import { casePath, modelOf, type Suite, warmMilliseconds } from "../measure";

const QUERIES_PER_SIDE = 300;

const coastline = (count) => `
  For i In {1:${count}}
    a = 2 * Pi * i / ${count}; r = 1.6 + 0.1 * Sin(40 * a);
    Point(i) = {r * Cos(a), r * Sin(a), 0, 0.05};
  EndFor
  For i In {1:${count}}
    Line(i) = {i, i % ${count} + 1};
  EndFor
  Curve Loop(1) = {1:${count}}; Plane Surface(1) = {1};`;

const TEXTS = {
  naca0012: undefined,
  "100,000 lines": coastline(100_000),
  "Distance to 5,000 lines": `${coastline(5000)}
    Field[1] = Distance; Field[1].CurvesList = {1:5000};
    Field[2] = Threshold; Field[2].InField = 1; Field[2].DistMin = 0; Field[2].DistMax = 1;
    Field[2].SizeMin = 0.002; Field[2].SizeMax = 0.1; Background Field = 2;`,
};

function queryGrid(sizeAt) {
  for (let row = 0; row < QUERIES_PER_SIDE; row++) {
    for (let column = 0; column < QUERIES_PER_SIDE; column++) {
      sizeAt((2 * column) / QUERIES_PER_SIDE - 1, (2 * row) / QUERIES_PER_SIDE - 1);
    }
  }
}

export const sizing: Suite = {
  description: "Checking sizes, dividing every curve, and one size query on a grid, warm",
  run: () =>
    Object.entries(TEXTS).map(([name, text]) => {
      const model = modelOf(casePath(name), { text });
      const time = (work) => warmMilliseconds(work, text ? { warmUps: 1, runs: 3 } : {});
      const sizeAt = createSizing(model).inSurface(model.surfaces.get(1));
      return {
        Case: name,
        "Check ms": time(() => checkSizes(model)),
        "Divide ms": time(() => {
          const sizes = createSizing(model);
          for (const curve of model.curves.values()) divideCurve(curve, sizes, model.options);
        }),
        "Query ns":
          typeof sizeAt === "number"
            ? "constant"
            : (1e6 * time(() => queryGrid(sizeAt))) / QUERIES_PER_SIDE ** 2,
      };
    }),
};
