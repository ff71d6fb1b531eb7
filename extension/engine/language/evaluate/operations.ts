import { runBoundary } from "../modelling/boundaries";
import { runDelete, runDeleteEmbedded } from "../modelling/delete";
import { runExtrude } from "../modelling/extrude";
import { massOf } from "../modelling/mass";
import { boundingBox, runClosest } from "../modelling/measures";
import { runSplit } from "../modelling/split";
import { runDuplicata, runTransform } from "../modelling/transforms";
import { isBoolean, runBoolean } from "../opencascade/booleans";
import type { Shape } from "../store/store";
import type { Operation } from "../syntax/tree";
import type { Context } from "./context";
import { signedTag } from "./shapes";

type Handler = (context: Context, node: Operation) => Shape[];

const DISPLAY_OPERATION = /^(Recursive )?(Color|Show|Hide)$/;
const SOLID_OPERATION = /^(Fillet|Chamfer|(Ruled )?ThruSections)$/;

const QUERIES: Readonly<Record<string, Handler | undefined>> = {
  Boundary: runBoundary,
  CombinedBoundary: runBoundary,
  PointsOf: runBoundary,
  Closest: runClosest,
};

const CHANGES: Readonly<Record<string, Handler | undefined>> = {
  Translate: runTransform,
  Rotate: runTransform,
  Dilate: runTransform,
  Symmetry: runTransform,
  Affine: runTransform,
  Duplicata: runDuplicata,
  Extrude: runExtrude,
  Delete: runDelete,
  "Delete Embedded": runDeleteEmbedded,
  "Recursive Delete": runDelete,
  "Split Curve": runSplit,
};

/** An operation as a value: what it measures, or else the tags of what it yields. */
export function evaluateOperation(context: Context, node: Operation): number[] {
  const subject = node.parameters.at(0);
  if (subject?.kind === "selection") {
    const { text } = node.keyword;
    if (text === "BoundingBox") return boundingBox(context, subject);
    if (text === "Mass") return [massOf(context, subject).mass];
    if (text === "CenterOfMass") {
      const { x, y, z } = massOf(context, subject).centre;
      return [x, y, z];
    }
  }
  return runOperation(context, node).map(signedTag);
}

/** Runs an operation on entities, and gives the entities that it yields. */
export function runOperation(context: Context, node: Operation): Shape[] {
  const { text, range } = node.keyword;
  context.keywordRange = range;
  if (DISPLAY_OPERATION.test(text)) return [];
  if (SOLID_OPERATION.test(text)) context.refuseSolid(range, text);
  const query = QUERIES[text];
  if (query) return query(context, node);
  const change = isBoolean(text) ? runBoolean : (CHANGES[text] ?? context.refuse(range, text));
  return context.changingGeometry(() => change(context, node));
}
