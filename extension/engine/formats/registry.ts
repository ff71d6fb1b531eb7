import type { MeshFormat } from "./format";
import { abaqusPlaneStrain, abaqusPlaneStress } from "./abaqus";
import { freefem } from "./freefem";
import { medit } from "./medit";
import { msh22 } from "./msh22";
import { msh41 } from "./msh41";
import { obj } from "./obj";
import { openfoam } from "./openfoam";
import { png } from "./png";
import { stl } from "./stl";
import { su2 } from "./su2";
import { svg } from "./svg";
import { triangle } from "./triangle";
import { vtk } from "./vtk";
import { vtu } from "./vtu";
import { xdmf } from "./xdmf";

/** Where formats share an extension, the first is the one that the extension means. */
export const FORMATS: readonly MeshFormat[] = [
  msh22,
  msh41,
  su2,
  openfoam,
  xdmf,
  freefem,
  abaqusPlaneStress,
  abaqusPlaneStrain,
  vtu,
  vtk,
  medit,
  triangle,
  stl,
  obj,
  svg,
  png,
];

export function formatNamed(name: string): MeshFormat | undefined {
  return FORMATS.find((format) => format.name === name);
}

export function formatForPath(path: string): MeshFormat | undefined {
  if (/(^|[/\\])polyMesh[/\\]?$/.test(path)) return openfoam;
  return FORMATS.find(({ extensions }) =>
    extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`)),
  );
}
