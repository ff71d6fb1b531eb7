/** `Periodic Curve` and `Periodic Surface`. The pairs are checked once the script has ended. */
import { evaluateTransform } from "../modelling/parameters";
import { Box } from "../store/box";
import { witnessesOf } from "../store/space-curve";
import type { StoredCurve } from "../store/store";
import type { Table } from "../store/table";
import { curvesOf, endsOf } from "../store/topology";
import { mapPosition, separation, type Transform } from "../store/transform";
import type { Entity } from "../../model";
import type { Constraint } from "../syntax/tree";
import type { Context } from "./context";
import { entitiesOf, evaluateMentions } from "./tags";

export function setPeriodicCurves(context: Context, node: Constraint): void {
  const pairs = evaluatePairs(context, context.store.curves, node);
  const map = evaluateMap(context, node);
  const origin = context.originOf(node.range);
  for (const { copy, master, reversed } of pairs) copy.periodic = { master, reversed, map, origin };
}

/** Only the boundaries are matched. */
export function setPeriodicSurfaces(context: Context, node: Constraint): void {
  const pairs = evaluatePairs(context, context.store.surfaces, node);
  const map = evaluateMap(context, node);
  const instead = map ? "the nodes match on the boundaries only" : "the nodes may not match";
  context.report(
    "unsupported",
    node.keyword.range,
    `Periodic Surface is not supported: ${instead}.`,
  );
  if (!map) return;
  const origin = context.originOf(node.range);
  for (const pair of pairs) {
    const [copies, masters] = [pair.copy, pair.master].map(curvesOf);
    context.spend(10 * copies.length * masters.length, node.range);
    const tolerance = 1e-6 * new Box().include(copies.flatMap(witnessesOf)).diagonal;
    for (const copy of copies) {
      const found = masters.filter((master) => endsMatch(master, map, copy, tolerance));
      if (found.length === 1 && found[0] !== copy)
        copy.periodic = { master: found[0], reversed: false, map, origin };
    }
  }
}

function endsMatch(
  master: StoredCurve,
  map: Transform,
  copy: StoredCurve,
  tolerance: number,
): boolean {
  const images = endsOf(master).map((end) => mapPosition(map, end));
  return [endsOf(copy), endsOf(copy).reverse()].some((ends) =>
    ends.every((end, index) => separation(end, images[index]) <= tolerance),
  );
}

function evaluatePairs<Item extends Entity>(
  context: Context,
  table: Table<Item>,
  { keyword, targets, value, range }: Constraint,
): { copy: Item; master: Item; reversed: boolean }[] {
  const left = evaluateMentions(context, table, targets);
  const right = value ? evaluateMentions(context, table, value) : [];
  if (left.length !== right.length) {
    const message = `${keyword.text} needs as many tags after '=' as before it, not ${right.length} for ${left.length}.`;
    context.fail("bad-value", range, message);
  }
  const [copies, masters] = [left, right].map((mentions) => entitiesOf(context, table, mentions));
  return copies.map((copy, index) => ({
    copy,
    master: masters[index],
    reversed: left[index].reversed !== right[index].reversed,
  }));
}

function evaluateMap(context: Context, { clauses }: Constraint): Transform | undefined {
  const clause = clauses.at(0);
  if (!clause) return undefined;
  const { keyword: text, value, range } = clause;
  if (!/^(Translate|Rotate|Affine)$/.test(text) || !value)
    context.fail(
      "bad-value",
      range,
      "Only Translate, Rotate or Affine, with its numbers, can follow here.",
    );
  return evaluateTransform(context, {
    keyword: { kind: "word", text, range },
    parameters: [value],
    range,
  });
}
