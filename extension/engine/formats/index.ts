export type { Chunk, MeshFormat, OutputFile } from "./format";
export * from "./registry";
export * from "./serialise";
