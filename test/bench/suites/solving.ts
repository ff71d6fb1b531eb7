import { timeColdSolve } from "../command-line";
import { casePath, type Suite } from "../measure";

/** About 50,000 and 200,000 triangles. */
const SIZE_FACTORS = ["0.272", "0.136"];

export const solving: Suite = {
  description: "One level of meshfront study on the square, in a new process, with its peak memory",
  run: () =>
    ["2", "4"].flatMap((order) =>
      SIZE_FACTORS.map((factor) => {
        const flags = ["--problem", "poisson", "--order", order, "--size-factor", factor];
        const { triangles, iterations, milliseconds, bytes } = timeColdSolve(
          casePath("square"),
          flags,
        );
        return {
          Order: order,
          Triangles: triangles,
          Iterations: iterations,
          ms: milliseconds,
          MB: bytes / 1e6,
        };
      }),
    ),
};
