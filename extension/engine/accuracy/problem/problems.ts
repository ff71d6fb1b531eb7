/** The manufactured solutions of Fan (2017), sections 5.1.2 and 5.2.2, stretched to any domain. */
import type { Vector } from "../../geometry";
import { StudyFailure } from "../failure";
import { compileFormula, faultInFormula, type Formula } from "./formula";
import { describePlace, type StudyFrame } from "./frame";
import type { Jet } from "./jet";

export const PROBLEMS = ["poisson", "advection-diffusion"] as const;
export type ProblemName = (typeof PROBLEMS)[number];

/** velocity · ∇u − diffusivity ∇²u = source, in a frame's coordinates. */
export interface Equation {
  readonly velocity: Vector;
  readonly diffusivity: number;
  /** The source and the boundary data follow from this. Throws where it is not finite. */
  exact(x: number, y: number): Jet;
}

interface Definition extends Omit<Equation, "exact"> {
  solution(frame: StudyFrame, diffusivity: number): Formula;
}

const DEFINITIONS: Record<ProblemName, Definition> = {
  poisson: {
    velocity: { x: 0, y: 0 },
    diffusivity: 1,
    solution: ({ width, height }) =>
      compileFormula("pi / 8 * sin(pi * x / width) * sin(pi * y / height)", { width, height }),
  },
  "advection-diffusion": { velocity: { x: 1, y: 0 }, diffusivity: 0.01, solution: channelFlow },
};

/** A half wave that decays downstream and is level at the outlet, written so as not to overflow. */
function channelFlow({ width, height }: StudyFrame, diffusivity: number): Formula {
  const wave = Math.PI / height;
  const rise = 1 / (2 * diffusivity) + Math.hypot(1 / (2 * diffusivity), wave);
  const fall = -(wave ** 2) / rise;
  const divisor = rise - fall * Math.exp((fall - rise) * width);
  const [bulk, layer] = [rise / divisor, (-fall * Math.exp(fall * width)) / divisor];
  return compileFormula(
    "(bulk * exp(fall * x) + layer * exp(rise * (x - width))) * sin(wave * y)",
    { bulk, layer, rise, fall, width, wave },
  );
}

/** The user's own solution, if there is one, is a formula in the model's coordinates. */
export function poseEquation(name: ProblemName, frame: StudyFrame, own?: string): Equation {
  const { velocity, diffusivity } = DEFINITIONS[name];
  const fault = own === undefined ? undefined : faultInFormula(own);
  if (fault) throw new StudyFailure("bad-value", `The exact solution cannot be read. ${fault}`);
  const formula =
    own === undefined ? DEFINITIONS[name].solution(frame, diffusivity) : compileFormula(own);
  const { origin, unit } = own === undefined ? { origin: { x: 0, y: 0 }, unit: 1 } : frame;
  return {
    velocity,
    diffusivity,
    exact(x, y) {
      const jet = formula(
        { value: origin.x + unit * x, dx: unit, dy: 0, laplacian: 0 },
        { value: origin.y + unit * y, dx: 0, dy: unit, laplacian: 0 },
      );
      // Norms square these, and that must not overflow either.
      if (
        Math.abs(jet.value) + Math.abs(jet.dx) + Math.abs(jet.dy) + Math.abs(jet.laplacian) <
        1e100
      )
        return jet;
      const place = describePlace(frame, x, y);
      const message = `The exact solution, or a derivative of it, is undefined or too large at ${place}.`;
      throw new StudyFailure("bad-value", message);
    },
  };
}
