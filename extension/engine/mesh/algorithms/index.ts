import type { AlgorithmName } from "../../options";
import { improveAsFan, keepingBound } from "../improve/classic/classic";
import { improve } from "../improve/improve";
import { aflr } from "./aflr/aflr";
import type { Algorithm, SurfaceTask } from "./algorithm";
import { engwirda } from "./engwirda/engwirda";
import { frontal } from "./frontal/frontal";
import { ruppert } from "./ruppert/ruppert";

const ours: Algorithm["improve"] = (mesh, { optimize }, surfaceCount) =>
  improve(mesh, optimize, surfaceCount);

const fans: Algorithm["improve"] = (mesh, options, surfaceCount) => {
  improveAsFan(mesh, options.minimumAngle);
  if (options.optimize !== "best") return;
  keepingBound(mesh, options.minimumAngle, () => ours(mesh, options, surfaceCount));
};

function oneByOne(fill: (task: SurfaceTask) => void): Algorithm["fill"] {
  return ({ tasks }) => tasks.forEach((task) => fill(task));
}

export const ALGORITHM_BY_NAME: Record<AlgorithmName, Algorithm> = {
  frontal: { fill: oneByOne(frontal), improve: ours },
  ruppert: { fill: ruppert, improve: fans },
  engwirda: { fill: engwirda, improve: fans },
  aflr: { fill: oneByOne(aflr), improve: fans },
};
