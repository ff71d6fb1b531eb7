export * from "./columns";
export * from "./measure-errors";
export { faultInFormula } from "./problem/formula";
export { type ProblemName, PROBLEMS } from "./problem/problems";
export { STUDY_ORDERS, type StudyOrder } from "./scheme/reconstruction";
export * from "./study";
