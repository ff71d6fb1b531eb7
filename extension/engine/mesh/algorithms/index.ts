import type { AlgorithmName } from "../../options";
import type { Algorithm } from "./algorithm";
import { frontal } from "./frontal/frontal";

export const ALGORITHM_BY_NAME: Record<AlgorithmName, Algorithm> = { frontal };
