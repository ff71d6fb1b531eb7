import type { MeshFormat } from "./format";
import { msh22 } from "./msh22";

/** Where formats share an extension, the first is the one that the extension means. */
export const FORMATS: readonly MeshFormat[] = [msh22];

export function formatNamed(name: string): MeshFormat | undefined {
  return FORMATS.find((format) => format.name === name);
}

export function formatForPath(path: string): MeshFormat | undefined {
  return FORMATS.find(({ extension }) => path.toLowerCase().endsWith(`.${extension}`));
}
