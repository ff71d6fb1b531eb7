/** Union, difference, intersection and fragments of faces, edges and vertices, on the true curves. */
import { fragment, type FragmentSettings } from "./fragments";
import { joinEdges } from "./join-edges";
import { edgesOf, Face, loneVerticesOf, type Part } from "./topology";
import { unifyCells } from "./unify";

export type BooleanKind = "union" | "difference" | "intersection" | "fragments";

export interface BooleanSettings extends FragmentSettings {
  /** Whether a union loses its inner edges, and the joints along a line or circle. */
  readonly unify: boolean;
}

export interface BooleanResult {
  /** In the order in which they are to be numbered. */
  readonly parts: readonly Part[];
  /** The fragments of each operand that the result covers. */
  readonly images: ReadonlyMap<Part, readonly Part[]>;
  /** The fragments that more than one operand has. */
  readonly shared: ReadonlySet<Part>;
  /** False where the order of the parts may not be Gmsh's. */
  readonly firm: boolean;
}

/** Throws `BooleanFault` on a face whose boundary is not valid where it has to be cut. */
export function combine(
  kind: BooleanKind,
  objects: readonly Part[],
  tools: readonly Part[],
  settings: BooleanSettings,
): BooleanResult {
  const operands = [...new Set([...objects, ...tools])];
  const fragments = fragment(operands, settings);
  const imagesOf = (parts: readonly Part[]): Part[] =>
    parts.flatMap((part) => fragments.images.get(part) ?? []);
  const chosen = new Set(choose(kind, imagesOf(objects), imagesOf(tools)));
  const images = new Map(
    operands.map((operand) => [operand, imagesOf([operand]).filter((part) => chosen.has(part))]),
  );
  const shared = repeatedIn(imagesOf(operands));
  const result = { parts: [...chosen], images, shared, firm: fragments.firm };
  return kind === "union" && settings.unify ? unified(result, settings.tolerance) : result;
}

function choose(kind: BooleanKind, objects: readonly Part[], tools: readonly Part[]): Part[] {
  if (kind === "union" || kind === "fragments") return [...objects, ...tools];
  const inTools = coveredBy(tools);
  if (kind === "difference") return objects.filter((part) => !inTools.has(part));
  const inObjects = coveredBy(objects);
  return [
    ...objects.filter((part) => inTools.has(part)),
    ...tools.filter((part) => inObjects.has(part)),
  ];
}

/** The parts, with all their edges and vertices. */
function coveredBy(parts: readonly Part[]): Set<Part> {
  const edges = parts.flatMap(edgesOf);
  const ends = edges.flatMap(({ start, end }) => [start, end]);
  return new Set([...parts, ...edges, ...ends, ...parts.flatMap(loneVerticesOf)]);
}

function repeatedIn(parts: readonly Part[]): Set<Part> {
  const seen = new Set<Part>();
  return new Set(parts.filter((part) => seen.has(part) || !seen.add(part)));
}

function unified(result: BooleanResult, tolerance: number): BooleanResult {
  const cells = result.parts.filter((part) => part instanceof Face);
  if (cells.length === 0) return result;
  const faces = unifyCells(cells);
  const joined = joinEdges([...new Set(faces.values())], tolerance);
  return { ...result, parts: [...joined.values()] };
}
