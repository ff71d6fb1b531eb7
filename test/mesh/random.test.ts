// RANDOM_DOMAINS=10000 asks for a long run.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ALGORITHMS, hasErrors } from "../../extension/engine";
import { randomDomain } from "./random/domains";
import { faultsOf } from "./random/faults";
import { analysisOf } from "./support";

const RUNS = Number(process.env.RANDOM_DOMAINS ?? 24);

describe.each(ALGORITHMS)("%s", (algorithm) => {
  test.each([
    ["none", RUNS],
    ["standard", RUNS / 4],
    ["best", RUNS / 12],
  ] as const)(
    "meshes random domains validly, optimised %s",
    { timeout: 2500 * RUNS },
    (optimize, runs) => {
      const holds = fc.property(fc.noBias(randomDomain), (text) => {
        const { model, diagnostics } = analysisOf(text);
        fc.pre(!hasErrors(diagnostics));
        expect(faultsOf(model, algorithm, optimize).slice(0, 5)).toEqual([]);
      });
      fc.assert(holds, { seed: 7 + ALGORITHMS.indexOf(algorithm), numRuns: Math.ceil(runs) });
    },
  );
});
