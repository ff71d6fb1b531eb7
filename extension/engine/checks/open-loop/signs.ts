/** Loops whose curves do join up, but do not all run the same way. */
import type { QuickFix, TextEdit } from "../../diagnostic";
import { chainCurves, ringArea } from "../../geometry";
import type { Syntax } from "../../language";
import type { ModelLoop, OrientedCurve } from "../../model";
import type { SourceRange } from "../../source";
import { groupBy } from "../group-by";
import { listTags } from "../report/wording";
import { textOf } from "../script/edits";
import { isListed, negated, writeTags, writtenRange } from "../script/tag-lists";
import type { Survey } from "../survey/survey";
import type { Explanation } from "./explanation";

export class Signs {
  private readonly loopsByStatement: Map<SourceRange, ModelLoop[]>;
  private readonly fixesByStatement = new Map<SourceRange, QuickFix[]>();

  constructor(private readonly survey: Survey) {
    this.loopsByStatement = groupBy(survey.model.loops.values(), ({ origin }) => origin.range);
  }

  explain(loop: ModelLoop): Explanation {
    const wrong = wrongSigns(loop.curves);
    const curves = loop.curves.filter((_, at) => wrong[at]).map(({ curve }) => curve);
    const points = curves.map(({ start }) => start);
    const repeated = repeatedSteps(loop).map(({ curve }) => curve);
    if (repeated.length > 0) {
      const text = `it lists ${listTags("curve", repeated)} twice in the same direction. Remove the repeat, or change its sign.`;
      return { text, curves: repeated, points: repeated.map(({ start }) => start), fixes: [] };
    }
    const text = `its curves do not all run the same way. Change the sign of ${listTags("curve", curves)}.`;
    const { range } = loop.origin;
    const fixes = this.fixesByStatement.get(range) ?? this.correct(loop, wrong);
    this.fixesByStatement.set(range, fixes);
    return { text, curves, points, fixes };
  }

  /** Only if the same signs close every loop that the statement makes. */
  private correct(loop: ModelLoop, wrong: readonly boolean[]): QuickFix[] {
    const siblings = this.loopsByStatement.get(loop.origin.range) ?? [];
    const closes = ({ curves }: ModelLoop): boolean =>
      curves.length === wrong.length && chainCurves(withSigns(curves, wrong), false).closed;
    const items = this.survey.script.itemsOf(loop);
    if (!items || !siblings.every(closes)) return [];
    if (loop.curves.some(({ curve }, at) => wrong[at] && curve.tag === 0)) return [];
    const edits = signEdits(items, wrong);
    return edits ? [{ title: "Correct the signs of the curves", edits }] : [];
  }
}

/**
 * Which curves run against the rest of their ring. The fewer are taken to be wrong; in a tie, those
 * that run clockwise.
 */
function wrongSigns(curves: readonly OrientedCurve[]): boolean[] {
  const written = new Set(curves);
  const wrong = new Set(
    chainCurves(curves, true).rings.flatMap((ring) => {
      const turned = ring.filter((step) => !written.has(step));
      const excess = 2 * turned.length - ring.length || -ringArea(ring);
      const against = excess < 0 ? turned : ring.filter((step) => written.has(step));
      return against.map(({ curve }) => curve);
    }),
  );
  return curves.map(({ curve }) => wrong.has(curve));
}

/** The edits that change the chosen signs, if each can be traced to its item. */
function signEdits(
  items: readonly Syntax.Expression[],
  wrong: readonly boolean[],
): TextEdit[] | undefined {
  const edits: TextEdit[] = [];
  let position = 0;
  for (const item of items) {
    const { range } = item;
    const tags = writtenRange(textOf(range));
    if (!tags && isListed(item)) return undefined;
    const changes = wrong.slice(position, (position += tags?.length ?? 1));
    if (!changes.includes(true)) continue;
    const text = tags
      ? writeTags(tags.map((tag, at) => (changes[at] ? -tag : tag)))
      : negated(item);
    if (text === undefined) return undefined;
    edits.push({ range, text });
  }
  return position === wrong.length ? edits : undefined;
}

function withSigns(curves: readonly OrientedCurve[], wrong: readonly boolean[]): OrientedCurve[] {
  return curves.map(({ curve, reversed }, at) => ({ curve, reversed: reversed !== wrong[at] }));
}

export function repeatedSteps({ curves }: ModelLoop): OrientedCurve[] {
  const byStep = groupBy(curves, ({ curve, reversed }) => `${curve.tag} ${reversed}`);
  return [...byStep.values()].flatMap((steps) => steps.slice(1, 2));
}
