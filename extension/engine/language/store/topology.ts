/** What bounds what, in the order that Gmsh lists it: the tags of copies follow that order. */
import type {
  Shape,
  Step,
  StoredCurve,
  StoredLoop,
  StoredPoint,
  StoredSurface,
  StoredVolume,
} from "./store";

export function startOf({ curve, reversed }: Step): StoredPoint {
  return curve.points[reversed ? curve.points.length - 1 : 0];
}

export function endOf({ curve, reversed }: Step): StoredPoint {
  return curve.points[reversed ? 0 : curve.points.length - 1];
}

export function endsOf({ points }: StoredCurve): [start: StoredPoint, end: StoredPoint] {
  return [points[0], points[points.length - 1]];
}

export function turned({ curve, reversed }: Step): Step {
  return { curve, reversed: !reversed };
}

export function backwards(steps: readonly Step[]): Step[] {
  return steps.map(turned).reverse();
}

export function pointShape(item: StoredPoint): Shape {
  return { type: "Point", item, reversed: false };
}

export function curveShapeOf({ curve, reversed }: Step): Shape {
  return { type: "Curve", item: curve, reversed };
}

export function surfaceShape(item: StoredSurface, reversed = false): Shape {
  return { type: "Surface", item, reversed };
}

/** In any order, and perhaps more than once. */
export function curvesOf({ loops }: StoredSurface): StoredCurve[] {
  return loops.flatMap(({ curves }) => curves.map(({ curve }) => curve));
}

export function facesOf({ base, top, sides }: StoredVolume): StoredSurface[] {
  return [base, top, ...sides.map(({ face }) => face)];
}

/** Each loop of a surface, chained end to start. */
export function boundaryOf(surface: StoredSurface): Step[][] {
  return surface.loops.map((loop, index) =>
    surface.backwards?.[index] ? backwards(chained(loop)) : chained(loop),
  );
}

/** The order in which OpenCASCADE numbers the copies of a surface's curves. */
export function numberingOrder({ loops }: StoredSurface): Step[][] {
  return loops.map((loop) => (loop.origin.derived ? loop.curves : chained(loop)));
}

/**
 * From the first curve on, and from the next one left over wherever a chain ends. OpenCASCADE
 * ignores the written signs and turns curves to fit.
 */
function chained({ curves, factory }: StoredLoop): Step[] {
  const mayTurn = factory === "opencascade";
  const leaving = new Map<StoredPoint, number[]>();
  for (let index = curves.length - 1; index >= 0; index--) {
    const step = curves[index];
    for (const point of mayTurn ? endsOf(step.curve) : [startOf(step)]) {
      if (!leaving.get(point)?.push(index)) leaving.set(point, [index]);
    }
  }
  const taken = new Uint8Array(curves.length);
  const chain: Step[] = [];
  curves.forEach((seed, first) => {
    if (taken[first]) return;
    const opening = mayTurn ? { ...seed, reversed: false } : seed;
    let at = startOf(opening);
    for (
      let index: number | undefined = first;
      index !== undefined;
      index = leaving.get(at)?.pop()
    ) {
      if (taken[index]) continue;
      taken[index] = 1;
      const written = index === first ? opening : curves[index];
      const step = startOf(written) === at ? written : turned(written);
      chain.push(step);
      at = endOf(step);
    }
  });
  return chain;
}

/** The entities under some shapes, the shapes included, each once. */
export interface Parts {
  readonly points: Set<StoredPoint>;
  readonly curves: Set<StoredCurve>;
  readonly surfaces: Set<StoredSurface>;
}

export function partsOf(shapes: readonly Shape[]): Parts {
  const parts: Parts = { points: new Set(), curves: new Set(), surfaces: new Set() };
  for (const { type, item } of shapes) {
    if (type === "Point") parts.points.add(item);
    else if (type === "Curve") parts.curves.add(item);
    else if (type === "Surface") parts.surfaces.add(item);
    else for (const face of facesOf(item)) parts.surfaces.add(face);
  }
  for (const surface of parts.surfaces)
    for (const curve of curvesOf(surface)) parts.curves.add(curve);
  for (const curve of parts.curves) for (const point of ownPoints(curve)) parts.points.add(point);
  return parts;
}

/** An OpenCASCADE curve takes its shape from its centre or control points, but keeps only its ends. */
export function ownPoints(curve: StoredCurve): readonly StoredPoint[] {
  return curve.factory === "opencascade" ? endsOf(curve) : curve.points;
}
