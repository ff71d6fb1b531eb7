/**
 * Where two pieces come within a tolerance of each other. They are halved until they are clear of
 * each other or nearly straight. Then the height of one above the other is a tame function of one
 * variable: its roots are crossings, and its extremes are where they may touch.
 */
import { bisect } from "./bisect";
import { boundsMeet } from "./box-index";
import type { Vector } from "./curve";
import type { Piece } from "./piece";
import { cross, distance, dot, interpolate, subtract } from "./vector";

/** A place on each of two curves, by parameter. */
export interface Contact {
  readonly first: number;
  readonly second: number;
  /** The distance between the two places; 0 at a point of tangency. */
  readonly gap: number;
}

/** The most bulge, relative to the chord, that counts as nearly straight. */
const FLATNESS = 0.04;
const DEEPEST_HALVING = 24;
/** Closer at the ends, where curves that leave one point together may cross again at once. */
const SAMPLE_FRACTIONS = [0, 0.01, 0.2, 0.4, 0.6, 0.8, 0.99, 1];

export function contactsBetween(a: Piece, b: Piece, tolerance: number, depth = 0): Contact[] {
  if (!boundsMeet(a, b, tolerance)) return [];
  const margin = a.bulge + b.bulge + tolerance;
  if (liesToOneSide(a, b, margin) || liesToOneSide(b, a, margin)) return [];
  if (depth < DEEPEST_HALVING && isBent(a, tolerance)) {
    return a.halves().flatMap((half) => contactsBetween(half, b, tolerance, depth + 1));
  }
  if (depth < DEEPEST_HALVING && isBent(b, tolerance)) {
    return b.halves().flatMap((half) => contactsBetween(a, half, tolerance, depth + 1));
  }
  const inner = a.bulge + b.bulge === 0 ? chordCrossing(a, b) : innerContacts(a, b, tolerance);
  return [...endContacts(a, b, tolerance), ...inner].filter(({ gap }) => gap <= tolerance);
}

/**
 * The contact of two pieces that share an end and leave it on opposite sides of a vertical or
 * horizontal line, so that they cannot meet again. Nearly every pair of neighbours is like this.
 */
export function plainJoint(a: Piece, b: Piece, tolerance: number): Contact | undefined {
  const partInX = Math.min(a.maxX, b.maxX) - Math.max(a.minX, b.minX) <= tolerance;
  const partInY = Math.min(a.maxY, b.maxY) - Math.max(a.minY, b.minY) <= tolerance;
  const clear = 1000 * tolerance;
  const leavesInX = Math.max(a.maxX - a.minX, b.maxX - b.minX) > clear;
  const leavesInY = Math.max(a.maxY - a.minY, b.maxY - b.minY) > clear;
  if (!(partInX && leavesInX) && !(partInY && leavesInY)) return undefined;
  if (distance(a.end, b.start) <= tolerance) return { first: a.to, second: b.from, gap: 0 };
  if (distance(a.start, b.end) <= tolerance) return { first: a.from, second: b.to, gap: 0 };
  if (distance(a.end, b.end) <= tolerance) return { first: a.to, second: b.to, gap: 0 };
  if (distance(a.start, b.start) <= tolerance) return { first: a.from, second: b.from, gap: 0 };
  return undefined;
}

function isBent(piece: Piece, tolerance: number): boolean {
  return piece.bulge > FLATNESS * piece.chordLength + tolerance;
}

function heightAboveChord(point: Vector, { start, end, chordLength }: Piece): number {
  return cross(subtract(end, start), subtract(point, start)) / chordLength;
}

function liesToOneSide(piece: Piece, other: Piece, margin: number): boolean {
  const start = heightAboveChord(piece.start, other);
  const end = heightAboveChord(piece.end, other);
  return Math.min(start, end) > margin || Math.max(start, end) < -margin;
}

function contactAt(a: Piece, first: number, b: Piece, second: number): Contact {
  return { first, second, gap: distance(a.curve.pointAt(first), b.curve.pointAt(second)) };
}

function endContacts(a: Piece, b: Piece, tolerance: number): Contact[] {
  const footOn = (piece: Piece, point: Vector): number => {
    if (distance(point, piece.start) <= tolerance) return piece.from;
    return distance(point, piece.end) <= tolerance ? piece.to : piece.footOf(point);
  };
  return [
    contactAt(a, a.from, b, footOn(b, a.start)),
    contactAt(a, a.to, b, footOn(b, a.end)),
    contactAt(a, footOn(a, b.start), b, b.from),
    contactAt(a, footOn(a, b.end), b, b.to),
  ];
}

function chordCrossing(a: Piece, b: Piece): Contact[] {
  const start = heightAboveChord(a.start, b);
  const end = heightAboveChord(a.end, b);
  if (!(start * end < 0)) return [];
  const point = interpolate(a.start, a.end, start / (start - end));
  return [contactAt(a, a.footOf(point), b, b.footOf(point))];
}

/** How `a`, at one parameter, stands to `b` prolonged by its end tangents. */
interface Stance extends Contact {
  readonly above: boolean;
  readonly rising: boolean;
}

function stanceAt(a: Piece, b: Piece, first: number): Stance {
  const point = a.curve.pointAt(first);
  const second = b.footOf(point);
  const offset = subtract(point, b.curve.pointAt(second));
  const chord = subtract(b.end, b.start);
  const derivative = b.tangentAt(second);
  const tangent = dot(derivative, chord) > 0 ? derivative : chord;
  return {
    first,
    second,
    gap: Math.hypot(offset.x, offset.y),
    above: cross(tangent, offset) > 0,
    rising: cross(tangent, a.tangentAt(first)) > 0,
  };
}

function innerContacts(a: Piece, b: Piece, tolerance: number): Contact[] {
  const at = (parameter: number): Stance => stanceAt(a, b, parameter);
  // The height changes its curvature where `b` gives way to its tangents, so sample there too.
  const samples = SAMPLE_FRACTIONS.map((fraction) => a.parameterAt(fraction))
    .concat(a.footOf(b.start), a.footOf(b.end))
    .sort((first, second) => first - second)
    .map(at);
  const contacts: Contact[] = [];
  const findCrossing = (from: Stance, to: Stance): void => {
    if (from.above === to.above) return;
    contacts.push(at(bisect(from.first, to.first, (parameter) => at(parameter).above)));
  };
  for (let index = 1; index < samples.length; index++) {
    const [from, to] = [samples[index - 1], samples[index]];
    if (from.gap <= tolerance && to.gap <= tolerance) {
      // Along a common stretch the signs are noise.
      contacts.push(from, to);
    } else if (from.rising === to.rising) {
      findCrossing(from, to);
    } else {
      const extreme = at(bisect(from.first, to.first, (parameter) => at(parameter).rising));
      if (extreme.gap <= tolerance) contacts.push({ ...extreme, gap: 0 });
      findCrossing(from, extreme);
      findCrossing(extreme, to);
    }
  }
  return contacts;
}
