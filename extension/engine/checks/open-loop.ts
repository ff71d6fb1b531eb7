import { type Diagnostic, diagnostic } from "../diagnostic";
import { chainCurves, distance, endOf, startOf } from "../geometry";
import type { ModelCurve, ModelLoop, ModelPoint } from "../model";
import { loopFault } from "./loop-fault";
import type { Survey } from "./survey";
import { formatPoint, listTags, MOST_LISTED, relate } from "./wording";

interface Explanation {
  readonly text: string;
  readonly curves: readonly ModelCurve[];
  readonly points: readonly ModelPoint[];
}

export function checkOpenLoops(survey: Survey): Diagnostic[] {
  return survey.loops
    .filter(({ closed }) => !closed)
    .map((facts) => {
      const { loop } = facts;
      const looseEnds = looseEndsOf(loop);
      const { text, curves, points } =
        looseEnds.size > 0 ? explainGap(looseEnds, survey) : explainSigns(loop);
      return diagnostic("open-loop", loop.origin.range, `Loop ${loop.tag} is not closed: ${text}`, {
        ...loopFault(facts, survey),
        related: relate("curve", curves),
        marks: points.slice(0, MOST_LISTED).map(({ x, y }) => ({ x, y })),
      });
    });
}

/** The points at which an odd number of the curves end, each with one of those curves. */
function looseEndsOf(loop: ModelLoop): Map<ModelPoint, ModelCurve> {
  const loose = new Map<ModelPoint, ModelCurve>();
  for (const step of loop.curves) {
    for (const point of [startOf(step), endOf(step)]) {
      if (!loose.delete(point)) loose.set(point, step.curve);
    }
  }
  return loose;
}

function explainGap(looseEnds: ReadonlyMap<ModelPoint, ModelCurve>, survey: Survey): Explanation {
  const points = [...looseEnds.keys()];
  const [from, ...others] = points;
  const to = others.reduce((a, b) => (distance(from, b) < distance(from, a) ? b : a));
  const [here, there] = [from, to].map((point) => formatPoint(point, survey.extent));
  const text =
    here === there
      ? `points ${from.tag} and ${to.tag} are both at ${here}, but they are different points. Use one of them for both curves.`
      : `there is a gap between point ${from.tag} at ${here} and point ${to.tag} at ${there}. ${adviseOnGap(from, to, looseEnds, survey)}`;
  return { text, curves: [...looseEnds.values()], points };
}

function adviseOnGap(
  from: ModelPoint,
  to: ModelPoint,
  looseEnds: ReadonlyMap<ModelPoint, ModelCurve>,
  { model }: Survey,
): string {
  for (const curve of model.curves.values()) {
    const spans =
      (curve.start === from && curve.end === to) || (curve.start === to && curve.end === from);
    if (spans && curve !== looseEnds.get(from))
      return `Curve ${curve.tag} joins them: is it missing from the list?`;
  }
  return "Add a curve that joins them.";
}

/** The curves do join up, so some run against the rest. The fewer are taken to be wrong. */
function explainSigns(loop: ModelLoop): Explanation {
  const written = new Set(loop.curves);
  const curves = chainCurves(loop.curves, true).rings.flatMap((ring) => {
    const turned = ring.filter((step) => !written.has(step));
    const wrong =
      2 * turned.length <= ring.length ? turned : ring.filter((step) => written.has(step));
    return wrong.map(({ curve }) => curve);
  });
  const text =
    curves.length > 0
      ? `its curves do not all run the same way. Change the sign of ${listTags("curve", curves)}.`
      : "it lists a curve twice in the same direction. Remove the repeat.";
  return { text, curves, points: curves.map(({ start }) => start) };
}
