/** Rectangles, disks, and circles and ellipses that are given by coordinates. */
import { circularArc, ellipticArc, segment, type Curve, type Vector } from "../../geometry";
import { Edge, edgesOf, Face, type Part, Vertex } from "../../geometry/booleans";
import type { Context } from "../evaluate/context";
import { decimalCommaHint, itemsIn, singlesOutPair } from "../evaluate/decimal-comma";
import type { StoredCurve, StoredSurface } from "../store/store";
import type { Definition } from "../syntax/tree";
import { EntityMaker } from "./entities";
import { Numbering } from "./numbering";
import { Operands } from "./operands";

const FULL_TURN = 2 * Math.PI;
/** An arc within this angle of a full turn is closed. */
const CLOSING_ANGLE = 1e-9;

/** What it costs, in the script's steps, to make an edge and its ends. */
const EDGE_COST = 400;

type Fail = (reason: string) => never;

/** What each primitive takes after x, y and z. */
const VALUES = {
  Rectangle: [2, 3, "a width, a height and perhaps a corner radius"],
  Disk: [1, 2, "one or two radii"],
  Circle: [1, 3, "a radius and perhaps one or two angles"],
  Ellipse: [2, 4, "two radii and perhaps one or two angles"],
} as const;

export function makePrimitiveSurface(
  context: Context,
  node: Definition,
  tag: number,
  numbers: readonly number[],
): StoredSurface {
  const type = node.keyword.text === "Disk" ? "Disk" : "Rectangle";
  const { place, values, fail } = readValues(context, node, type, numbers);
  const edges = (type === "Disk" ? diskEdges : rectangleEdges)(place, values, fail);
  const face = new Face([edges.map((edge) => ({ edge, reversed: false }))], false);
  return makerFor(context, node, face, tag, numbers[2]).surfaceOf(face);
}

export function makePrimitiveCurve(
  context: Context,
  node: Definition,
  tag: number,
  numbers: readonly number[],
): StoredCurve {
  const type = node.keyword.text === "Circle" ? "Circle" : "Ellipse";
  const { place, values, fail } = readValues(context, node, type, numbers);
  const edge = (type === "Circle" ? circleEdge : ellipseEdge)(place, values, fail);
  return makerFor(context, node, edge, tag, numbers[2]).curveOf(edge);
}

function readValues(
  context: Context,
  { value }: Definition,
  type: keyof typeof VALUES,
  numbers: readonly number[],
): { place: Vector; values: number[]; fail: Fail } {
  const items = itemsIn(value);
  const fail: Fail = (reason) => {
    const hint = singlesOutPair(items) || numbers.length > 7 ? decimalCommaHint(items) : "";
    return context.fail("bad-value", value.range, `This ${type} ${reason}.${hint}`);
  };
  const [x, y, , ...values] = numbers;
  const [fewest, most, what] = VALUES[type];
  if (values.length < fewest || values.length > most)
    fail(`has ${numbers.length} numbers, but takes x, y, z, ${what}`);
  const unfit = numbers.find((number) => !Number.isFinite(number));
  if (unfit !== undefined) fail(`has ${unfit} among its numbers`);
  return { place: { x, y }, values, fail };
}

function makerFor(
  context: Context,
  { range }: Definition,
  part: Part,
  tag: number,
  z: number,
): EntityMaker {
  context.spend(EDGE_COST * edgesOf(part).length, range);
  const numbering = new Numbering(context.store, () => false);
  numbering.number(part, tag);
  const operands = new Operands(context, { axes: "xy", offset: z });
  return new EntityMaker(context, operands, numbering, context.derivedOrigin(range), part);
}

/** Bottom, right, top and left, each followed by its corner if those are rounded. */
function rectangleEdges({ x, y }: Vector, values: readonly number[], fail: Fail): Edge[] {
  const [width, height, radius = 0] = values;
  if (x + width === x || y + height === y) fail(`is ${width} by ${height}, so it has no area`);
  const cornersOf = (left: number, bottom: number, right: number, top: number): Vector[] => [
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ];
  if (radius <= 0) return ringThrough(cornersOf(x, y, x + width, y + height), segment);
  if (2 * radius >= Math.min(Math.abs(width), Math.abs(height)))
    fail(`has corners of radius ${radius}, which must be less than half its shorter side`);
  const [left, right] = [Math.min(x, x + width), Math.max(x, x + width)];
  const [bottom, top] = [Math.min(y, y + height), Math.max(y, y + height)];
  const centres = cornersOf(left + radius, bottom + radius, right - radius, top - radius);
  const joints = [
    ...[0, 1].map((corner) => ({ x: centres[corner].x, y: bottom })),
    ...[1, 2].map((corner) => ({ x: right, y: centres[corner].y })),
    ...[2, 3].map((corner) => ({ x: centres[corner].x, y: top })),
    ...[3, 0].map((corner) => ({ x: left, y: centres[corner].y })),
  ];
  return ringThrough(joints, (start, end, index) => {
    if (index % 2 === 0) return segment(start, end);
    const corner = (index + 1) / 2;
    return circularArc(centres[corner % 4], radius, ((corner - 2) * Math.PI) / 2, Math.PI / 2);
  });
}

function ringThrough(
  points: readonly Vector[],
  join: (start: Vector, end: Vector, index: number) => Curve,
): Edge[] {
  const vertices = points.map((point) => new Vertex(point));
  return vertices.map((start, index) => {
    const end = vertices[(index + 1) % vertices.length];
    return new Edge(join(start, end, index), start, end);
  });
}

/** As in Gmsh, even a round disk is bounded by an ellipse, whose pieces a union does not join. */
function diskEdges(centre: Vector, [first, second = first]: readonly number[], fail: Fail): Edge[] {
  return [ellipseEdge(centre, [first, second], fail)];
}

function ellipseEdge(centre: Vector, values: readonly number[], fail: Fail): Edge {
  const [across, up, ...angles] = values;
  checkRadius(centre, Math.min(across, up), fail);
  const { from, sweep } = spanOf(angles, fail);
  return arcEdge(ellipticArc(centre, { x: across, y: 0 }, { x: 0, y: up }, from, sweep), sweep);
}

/** Unless it runs from 0 to 2 Pi, a circle is laid from its second angle back to its first. */
function circleEdge(centre: Vector, [radius, ...angles]: readonly number[], fail: Fail): Edge {
  checkRadius(centre, radius, fail);
  const { from, sweep } = spanOf(angles, fail);
  const forwards = from === 0 && sweep === FULL_TURN;
  const [start, turn] = forwards ? [from, sweep] : [from + sweep, -sweep];
  return arcEdge(circularArc(centre, radius, start, turn), sweep);
}

function checkRadius({ x, y }: Vector, radius: number, fail: Fail): void {
  if (radius <= 0) fail(`has a radius of ${radius}, which must be positive`);
  if (x + radius === x || y + radius === y) fail(`is too small to tell from its centre`);
}

/** Counter-clockwise from the first angle to the second, for a full turn at most. */
function spanOf(angles: readonly number[], fail: Fail): { from: number; sweep: number } {
  const [from, to] = angles.length === 2 ? angles : [0, angles.at(0) ?? FULL_TURN];
  if (from === to) fail(`starts and ends at the angle ${from}`);
  const sweep = to - from - FULL_TURN * Math.floor((to - from) / FULL_TURN);
  return { from, sweep: Math.min(sweep, FULL_TURN - sweep) < CLOSING_ANGLE ? FULL_TURN : sweep };
}

function arcEdge(shape: Curve, sweep: number): Edge {
  const start = new Vertex(shape.pointAt(0));
  return new Edge(shape, start, sweep === FULL_TURN ? start : new Vertex(shape.pointAt(1)));
}
