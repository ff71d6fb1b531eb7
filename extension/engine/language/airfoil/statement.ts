/** `Airfoil Loop(tag) = {section, x, y, z, chord, degrees, size};` */
import { boundsOfPoints, type Vector } from "../../geometry";
import type { Origin } from "../../source";
import type { Context } from "../evaluate/context";
import { pointSize } from "../evaluate/definitions";
import { concatenate, evaluateString } from "../evaluate/expressions";
import { addDerived } from "../evaluate/tags";
import type { Position } from "../store/transform";
import type { CurveForm, StoredCurve, StoredLoop, StoredPoint } from "../store/store";
import type { Definition } from "../syntax/tree";
import { outlineNamed } from "./section";
import { type Side, sidesOf } from "./sides";

/** A table this near to a length of 1 is in chords already, though its points may miss the nose. */
const UNIT_TOLERANCE = 0.02;

/** Also lists the loop's curves in the variable `Airfoil_tag`: upper, lower, and any base. */
export function makeAirfoil(context: Context, node: Definition, tag: number): StoredLoop {
  const listName = `Airfoil_${tag}`;
  // Until the list exists, a fault here explains any use of it.
  context.failedNames.add(listName);
  const origin = { ...context.originOf(node.range), derived: true };
  const curves = addCurves(context, origin, readAirfoil(context, node));
  const tags = curves.map((curve) => curve.tag);
  context.failedNames.delete(listName);
  context.variables.set(listName, tags);
  context.observer?.variable?.("definition", listName, node.keyword.range, tags);
  return {
    tag,
    origin,
    factory: context.store.factory,
    curves: curves.map((curve) => ({ curve, reversed: false })),
  };
}

interface Airfoil {
  readonly outline: readonly Vector[];
  readonly size: number | undefined;
  place(point: Vector): Position;
}

function readAirfoil(context: Context, { value }: Definition): Airfoil {
  const [section = value, ...rest] = value.kind === "list" ? value.items : [value];
  const name = evaluateString(context, section);
  const numbers = concatenate(context, rest);
  if (![0, 3, 4, 5, 6].includes(numbers.length) || !numbers.every(Number.isFinite)) {
    const message =
      "After its section, an airfoil takes x, y and z, then perhaps a chord, an angle in degrees and a size, all finite.";
    context.fail("bad-value", value.range, message);
  }
  const [x = 0, y = 0, z = 0, , degrees = 0] = numbers;
  const chord = numbers.at(3);
  if (chord !== undefined && chord <= 0)
    context.fail("bad-value", value.range, `The chord is ${chord}, but it must be positive.`);
  const outline = outlineNamed(context, name, section.range);
  const factor = chord === undefined ? 1 : chord / chordOf(outline);
  const cosine = factor * Math.cos((degrees * Math.PI) / 180);
  const sine = factor * Math.sin((degrees * Math.PI) / 180);
  return {
    outline,
    size: pointSize(numbers.at(5)),
    place: (point) => ({
      x: x + cosine * point.x + sine * point.y,
      y: y + cosine * point.y - sine * point.x,
      z,
    }),
  };
}

function chordOf(outline: readonly Vector[]): number {
  const { minX, maxX } = boundsOfPoints(outline);
  return Math.abs(maxX - minX - 1) <= UNIT_TOLERANCE ? 1 : maxX - minX;
}

function addCurves(context: Context, origin: Origin, airfoil: Airfoil): StoredCurve[] {
  const { points, curves, factory } = context.store;
  const addPoint = (point: Vector): StoredPoint =>
    addDerived(context, points, {
      tag: points.highestTag + 1,
      origin,
      size: airfoil.size,
      ...airfoil.place(point),
    });
  const addCurve = (form: CurveForm, through: StoredPoint[]): StoredCurve =>
    addDerived(context, curves, {
      tag: curves.highestTag + 1,
      origin,
      factory,
      form,
      points: through,
    });
  const addSide = ({ controls, knots }: Side, start: StoredPoint, end: StoredPoint): StoredCurve =>
    addCurve({ type: "Nurbs", knots, degree: 3 }, [
      start,
      ...controls.slice(1, -1).map(addPoint),
      end,
    ]);

  const { outline } = airfoil;
  const [upper, lower] = sidesOf(outline);
  const [first, last] = [outline[0], outline[outline.length - 1]];
  const nose = addPoint(lower.controls[0]);
  const upperEnd = addPoint(first);
  const lowerEnd = first.x === last.x && first.y === last.y ? upperEnd : addPoint(last);
  const sides = [addSide(upper, upperEnd, nose), addSide(lower, nose, lowerEnd)];
  return lowerEnd === upperEnd
    ? sides
    : [...sides, addCurve({ type: "Line" }, [lowerEnd, upperEnd])];
}
