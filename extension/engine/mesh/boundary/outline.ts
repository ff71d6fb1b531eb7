import { boundaryCurves, type ModelCurve, type ModelSurface } from "../../model";
import type { Segment } from "../triangulation/constrained";
import type { Divisions } from "./divisions";

/** A chord of a true curve, between two of its parameters. */
export interface Chord extends Segment {
  readonly curve: ModelCurve;
  readonly start: number;
  readonly end: number;
}

/** One surface's share of the divided curves, numbered from 0 for its own triangulation. */
export interface Outline {
  readonly surface: ModelSurface;
  readonly coordinates: readonly number[];
  /** The shared node behind each vertex. */
  readonly nodes: readonly number[];
  /** The same for vertices that refinement has since put on the curves. */
  readonly laterNodes: Map<number, number>;
  readonly chords: readonly Chord[];
  /** The vertex of each of the surface's embedded points. */
  readonly embeddedVertices: readonly number[];
}

export function curvesOf(surface: ModelSurface): ModelCurve[] {
  return [...boundaryCurves(surface), ...surface.embeddedCurves];
}

export function outlineOf(surface: ModelSurface, divisions: Divisions): Outline {
  const coordinates: number[] = [];
  const nodes: number[] = [];
  const vertexByPlace = new Map<number, Map<number, number>>();
  const vertexOf = (written: number): number => {
    const node = divisions.resolve(written);
    const x = divisions.coordinates[2 * node];
    const y = divisions.coordinates[2 * node + 1];
    let column = vertexByPlace.get(x);
    if (!column) vertexByPlace.set(x, (column = new Map<number, number>()));
    const known = column.get(y);
    if (known !== undefined) {
      divisions.merge(node, nodes[known]);
      return known;
    }
    column.set(y, nodes.length);
    coordinates.push(x, y);
    return nodes.push(node) - 1;
  };

  const chords: Chord[] = [];
  const addChords = (curve: ModelCurve, bounding: boolean): void => {
    const { nodes: along, parameters } = divisions.of(curve);
    let from = vertexOf(along[0]);
    for (let index = 1; index < along.length; index++) {
      const to = vertexOf(along[index]);
      chords.push({
        from,
        to,
        bounding,
        curve,
        start: parameters[index - 1],
        end: parameters[index],
      });
      from = to;
    }
  };
  for (const curve of boundaryCurves(surface)) addChords(curve, true);
  for (const curve of surface.embeddedCurves) addChords(curve, false);
  const embeddedVertices = surface.embeddedPoints.map((point) => vertexOf(divisions.nodeOf(point)));
  return { surface, coordinates, nodes, laterNodes: new Map(), chords, embeddedVertices };
}
