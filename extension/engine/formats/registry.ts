import type { MeshFormat } from "./format";
import { msh22 } from "./msh22";
import { msh41 } from "./msh41";
import { png } from "./png";
import { svg } from "./svg";

/** Where formats share an extension, the first is the one that the extension means. */
export const FORMATS: readonly MeshFormat[] = [msh22, msh41, svg, png];

export function formatNamed(name: string): MeshFormat | undefined {
  return FORMATS.find((format) => format.name === name);
}

export function formatForPath(path: string): MeshFormat | undefined {
  return FORMATS.find(({ extensions }) =>
    extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`)),
  );
}
