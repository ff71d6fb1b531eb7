export type * from "./curve";
