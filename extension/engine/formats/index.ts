export type { Chunk } from "./encoding/rows";
export type { MeshFormat } from "./format";
export { GROUP_COLOURS, QUALITY_COLOURS } from "./picture/palette";
export * from "./registry";
export * from "./serialise";
