import {
  type AlgorithmName,
  meshModel,
  type Model,
  type OptimizeLevel,
} from "../../../extension/engine";
import { thinAwayFromCorners } from "../angle-bound";
import { areaInLoops, meshArea, meshFaults } from "../validate";

/** Whatever is wrong with one algorithm's mesh of a random domain, a refusal included. */
export function faultsOf(written: Model, algorithm: AlgorithmName, optimize: OptimizeLevel) {
  const model = { ...written, options: { ...written.options, algorithm, optimize } };
  const { mesh, diagnostics } = meshModel(model);
  if (!mesh) return diagnostics.map(({ code, message }) => `${code}: ${message}`);
  // Kucwaj swaps no edge after smoothing.
  const faults = meshFaults(model, mesh, {
    delaunay: optimize === "none" || algorithm !== "kucwaj",
  });
  if (Math.abs(meshArea(mesh) / areaInLoops(model, mesh) - 1) > 1e-9)
    faults.push("the area is wrong");
  const maySplit = [...model.curves.values()].every(({ transfinite }) => !transfinite);
  if (maySplit && ["ruppert", "engwirda"].includes(algorithm)) {
    return faults.concat(thinAwayFromCorners(mesh, model.options.minimumAngle));
  }
  return faults;
}
