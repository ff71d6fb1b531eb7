import type { AlgorithmName } from "../../options";
import {
  improveAsFan,
  improveAsKucwaj,
  improveAsMavriplis,
  keepingBound,
} from "../improve/classic/classic";
import { improve } from "../improve/improve";
import type { Triangulation } from "../triangulation/triangulation";
import { aflr } from "./aflr/aflr";
import type { Algorithm, SurfaceTask } from "./algorithm";
import { engwirda } from "./engwirda/engwirda";
import { frontal } from "./frontal/frontal";
import { kucwaj } from "./kucwaj/kucwaj";
import { mavriplis } from "./mavriplis/mavriplis";
import { ruppert } from "./ruppert/ruppert";

const ours: Algorithm["improve"] = (mesh, { optimize }, surfaceCount) =>
  improve(mesh, optimize, surfaceCount);

const fans: Algorithm["improve"] = (mesh, options, surfaceCount) => {
  improveAsFan(mesh, options.minimumAngle);
  if (options.optimize !== "best") return;
  keepingBound(mesh, options.minimumAngle, () => ours(mesh, options, surfaceCount));
};

/** A paper's own improvement, which at `best` ours follows. */
function papers(improver: (mesh: Triangulation) => void): Algorithm["improve"] {
  return (mesh, options, surfaceCount) => {
    improver(mesh);
    if (options.optimize === "best") ours(mesh, options, surfaceCount);
  };
}

function oneByOne(fill: (task: SurfaceTask) => void): Algorithm["fill"] {
  return ({ tasks }) => tasks.forEach((task) => fill(task));
}

export const ALGORITHM_BY_NAME: Record<AlgorithmName, Algorithm> = {
  frontal: { fill: oneByOne(frontal), improve: ours },
  mavriplis: { fill: oneByOne(mavriplis), improve: papers(improveAsMavriplis) },
  kucwaj: { fill: oneByOne(kucwaj), improve: papers(improveAsKucwaj) },
  ruppert: { fill: ruppert, improve: fans },
  engwirda: { fill: engwirda, improve: fans },
  aflr: { fill: oneByOne(aflr), improve: fans },
};
