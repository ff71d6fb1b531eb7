import { studyAccuracy } from "../../../extension/engine";
import { casePath, modelOf, type Suite } from "../measure";

const ALGORITHMS = ["ruppert", "engwirda", "aflr", "frontal"];

/** As in Fan (2017), `aflr` marches from the channel's walls alone. */
const CASES = [
  { name: "square", problem: "poisson", marchCurves: [] },
  { name: "channel", problem: "advection-diffusion", marchCurves: [1, 3] },
];

/** The algorithms make different numbers of triangles, so they are compared at this one. */
const TRIANGLES = 20_000;

/** The straight line that fits the logarithms best: its error at TRIANGLES, and its order. */
function fit(levels, norm) {
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const counts = levels.map(({ triangles }) => Math.log(triangles / TRIANGLES));
  const errors = levels.map((level) => Math.log(level[norm]));
  const centred = counts.map((count) => count - mean(counts));
  const slope =
    mean(centred.map((count, at) => count * errors[at])) / mean(centred.map((count) => count ** 2));
  const error = Math.exp(mean(errors) - slope * mean(counts));
  return `${error.toExponential(1)} (${(-2 * slope).toFixed(1)})`;
}

export const accuracy: Suite = {
  description: "L2 errors at 20,000 triangles, with their orders, fitted to three levels",
  run: () =>
    CASES.flatMap(({ name, problem, marchCurves }) => {
      const read = modelOf(casePath(name));
      const model = { ...read, options: { ...read.options, marchCurves } };
      const [second, fourth] = [2, 4].map((order) => {
        const plan = { problem, order, levels: 3, algorithms: ALGORITHMS };
        const { series, diagnostics } = studyAccuracy(model, plan);
        if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
        return series.map(({ levels }) => levels);
      });
      return ALGORITHMS.map((algorithm, at) => ({
        Case: name,
        Algorithm: algorithm,
        "Truncation, 2": fit(second[at], "truncationL2"),
        "Discretisation, 2": fit(second[at], "discretizationL2"),
        "Truncation, 4": fit(fourth[at], "truncationL2"),
        "Discretisation, 4": fit(fourth[at], "discretizationL2"),
        Triangles: fourth[at][2].triangles,
        Iterations: fourth[at][2].iterations,
        "Mesh ms": fourth[at][2].milliseconds.mesh,
        "Solve ms": fourth[at][2].milliseconds.solve,
      }));
    }),
};
