import type { Context } from "../evaluate/context";
import { evaluateNumber } from "../evaluate/expressions";
import { entitiesOf, evaluateMentions } from "../evaluate/tags";
import { placedForm, positionOn } from "../store/space-curve";
import type { StoredCurve, StoredPoint } from "../store/store";
import { endOf, startOf } from "../store/topology";
import type { Definition } from "../syntax/tree";
import { Builder } from "./builder";

const DEFAULT_SPANS = 20;

/** `Compound Spline` or `Compound BSpline`: a curve on new points sampled along other curves. */
export function makeCompoundSpline(context: Context, node: Definition, tag: number): StoredCurve {
  const { store } = context;
  const mentions = evaluateMentions(context, store.curves, node.value);
  const curves = entitiesOf(context, store.curves, mentions);
  const written = node.clauses.at(0)?.value;
  const spans = written ? Math.trunc(evaluateNumber(context, written)) : DEFAULT_SPANS;
  if (curves.length === 0 || !(spans >= 1))
    context.fail(
      "bad-value",
      node.range,
      `${node.keyword.text} needs a curve, and at least one span on each.`,
    );
  const builder = new Builder(context, node.range);
  const points: StoredPoint[] = [];
  curves.forEach((curve, index) => {
    const { reversed, range } = mentions[index];
    const form =
      placedForm(curve) ??
      context.fail(
        "bad-value",
        range,
        `Curve ${curve.tag} is faulty, or lies in no coordinate plane.`,
      );
    if (index === 0) points.push(startOf({ curve, reversed }));
    for (let span = 1; span < spans; span++)
      points.push(
        builder.point(positionOn(form, (reversed ? spans - span : span) / spans), undefined),
      );
    points.push(endOf({ curve, reversed }));
  });
  const type = node.keyword.text === "Compound Spline" ? "Spline" : "BSpline";
  return {
    tag,
    origin: context.originOf(node.range),
    factory: store.factory,
    form: { type },
    points,
  };
}
