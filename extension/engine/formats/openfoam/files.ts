/** OpenFOAM's way of writing files and lists. */
import { integerRows, type Part, type Rows } from "../encoding/rows";
import type { OutputFile } from "../format";

export function foamFile(
  path: string,
  className: string,
  body: readonly Part[],
  note?: string,
): OutputFile {
  const header = dictionary("FoamFile", [
    "version 2.0;",
    "format ascii;",
    `class ${className};`,
    ...(note === undefined ? [] : [`note "${note}";`]),
    `object ${path.split("/").at(-1)};`,
  ]);
  return { name: path, parts: [header, "\n", ...body] };
}

export function dictionary(name: string, entries: readonly string[]): string {
  return `${name}\n{\n${entries.map((entry) => `    ${entry}\n`).join("")}}\n`;
}

export function list(rows: readonly Rows[]): Part[] {
  return [`${rows.reduce((sum, { count }) => sum + count, 0)}\n(\n`, ...rows, ")\n"];
}

export function labelList(labels: Uint32Array): Part[] {
  return list([integerRows(labels, 1)]);
}

export function entryList(entries: readonly (readonly Part[])[]): Part[] {
  return [`${entries.length}\n(\n`, ...entries.flat(), ")\n"];
}

/** The least that makes a folder a case, without which even checkMesh will not start. */
export function systemFiles(caseFolder: string): OutputFile[] {
  const schemes = ["grad", "div", "laplacian"].map((operator) =>
    dictionary(`${operator}Schemes`, ["default none;"]),
  );
  const control = ["startFrom startTime", "startTime 0", "stopAt endTime", "endTime 1", "deltaT 1"];
  const writing = ["writeControl timeStep", "writeInterval 1", "writePrecision 17"];
  const bodies = {
    controlDict: [...control, ...writing].map((entry) => `${entry};\n`),
    fvSchemes: schemes,
    fvSolution: [dictionary("solvers", [])],
  };
  return Object.entries(bodies).map(([name, body]) => ({
    ...foamFile(`${caseFolder}/system/${name}`, "dictionary", body),
    onlyIfMissing: true,
  }));
}
