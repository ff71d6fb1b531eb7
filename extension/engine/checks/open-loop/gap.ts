/** Loops with ends that no other curve of theirs meets. */
import type { QuickFix, TextEdit } from "../../diagnostic";
import { chainCurves, distance, endOf, segment, startOf } from "../../geometry";
import type { ModelCurve, ModelLoop, ModelPoint, OrientedCurve } from "../../model";
import { mergePoints } from "../duplicate-point";
import { groupBy } from "../group-by";
import { formatPoint, listTags } from "../report/wording";
import { insertAfter, insertLineBefore, textOf } from "../script/edits";
import { isListed } from "../script/tag-lists";
import { findClashes } from "../survey/clashes";
import { curvesOf, type Survey } from "../survey/survey";
import type { Explanation } from "./explanation";
import { repeatedSteps } from "./signs";

type LooseEnds = ReadonlyMap<ModelPoint, OrientedCurve>;

/** A gap below this share of the curves beside it is a slip in a coordinate, not a missing curve. */
const NARROWEST_GAP = 1e-4;

/** The points at which an odd number of the curves end, each with one of those curves. */
export function looseEndsOf(loop: ModelLoop): LooseEnds {
  const loose = new Map<ModelPoint, OrientedCurve>();
  for (const step of loop.curves) {
    for (const point of [startOf(step), endOf(step)]) {
      if (!loose.delete(point)) loose.set(point, step);
    }
  }
  return loose;
}

export class Gaps {
  private readonly curvesByEnds: Map<string, ModelCurve[]>;
  private readonly highestCurveTag: number;

  constructor(private readonly survey: Survey) {
    const { curves } = survey.model;
    this.curvesByEnds = groupBy(curves.values(), ({ start, end }) => pairOf(start, end));
    this.highestCurveTag = [...curves.keys()].reduce((highest, tag) => Math.max(highest, tag), 0);
  }

  explain(loop: ModelLoop, looseEnds: LooseEnds): Explanation {
    const points = [...looseEnds.keys()];
    const curves = Array.from(looseEnds.values(), ({ curve }) => curve);
    const repeated = repeatedSteps(loop).map(({ curve }) => curve);
    if (repeated.length > 0) {
      const text = `it lists ${listTags("curve", repeated)} twice. Remove the repeat, or put the curve that was meant in its place.`;
      return { text, curves: repeated, points, fixes: [] };
    }
    const [from, to] = narrowestGap(looseEnds);
    const [here, there] = [from, to].map((point) => formatPoint(point, this.survey.extent));
    if (distance(from, to) <= NARROWEST_GAP * shortestChord(curves)) {
      const places = here === there ? `are both at ${here}` : `at ${here} and ${there} nearly meet`;
      const text = `points ${from.tag} and ${to.tag} ${places}, but they are different points. Use one of them for both curves.`;
      return { text, curves, points, fixes: mergePoints(from, to, this.survey) };
    }
    const members = curvesOf(loop);
    const bridges = (this.curvesByEnds.get(pairOf(from, to)) ?? []).filter((c) => !members.has(c));
    const advice =
      bridges.length > 0
        ? `Curve ${bridges[0].tag} joins them: is it missing from the list?`
        : "Add a curve that joins them.";
    const more = points.length > 2 ? ` There are ${points.length - 2} more loose ends.` : "";
    const text = `there is a gap between point ${from.tag} at ${here} and point ${to.tag} at ${there}. ${advice}${more}`;
    const fixes =
      bridges.length > 0
        ? bridges.flatMap((curve) => this.addCurve(loop, { curve, reversed: curve.start !== from }))
        : this.addLine(loop, from, to);
    return { text, curves: [...curves, ...bridges], points, fixes };
  }

  private addCurve(loop: ModelLoop, step: OrientedCurve): QuickFix[] {
    const { script } = this.survey;
    const { curve, reversed } = step;
    const definition = script.soleDefinitionOf("Curve Loop", loop);
    const name = script.nameOf("Curve", curve);
    if (!definition || !name || !script.isDefinedBefore("Curve", curve, definition.time)) return [];
    const edit = this.listEdit(loop, step, reversed ? `-${name}` : name);
    if (!edit || (reversed && curve.tag === 0)) return [];
    return [{ title: `Close the loop with curve ${name}`, edits: [edit] }];
  }

  private addLine(loop: ModelLoop, start: ModelPoint, end: ModelPoint): QuickFix[] {
    const { script } = this.survey;
    const definition = script.soleDefinitionOf("Curve Loop", loop);
    // After a failed statement, the curve that is missing may be there already.
    if (!definition || script.reshapes || !script.isWhole) return [];
    const [from, to] = [start, end].map((point) => script.nameOf("Point", point));
    const tag = this.freeTag(loop, textOf(definition.range));
    if (!from || !to || !tag) return [];
    const shape = segment(start, end);
    const line = { ...loop, shape, start, end, points: [start, end] };
    const edit = this.listEdit(loop, { curve: line, reversed: false }, tag);
    if (!edit) return [];
    const statement = insertLineBefore(loop.origin.range, `Line(${tag}) = {${from}, ${to}};`);
    const title = `Close the loop with a line from point ${from} to point ${to}`;
    return [{ title, edits: [statement, edit] }];
  }

  /** Where tags are counted for the file, only the loop's own leaves the count as it was. */
  private freeTag(loop: ModelLoop, written: string): string | undefined {
    const { script, model } = this.survey;
    const isCounted =
      script.takesNewTags || [...model.curves.values()].some(({ origin }) => origin.derived);
    if (!isCounted) return String(this.highestCurveTag + 1);
    return model.curves.has(loop.tag) || !/^\w+$/.test(written) || /^new/.test(written)
      ? undefined
      : written;
  }

  /** Puts the curve after the one that it follows, provided that it leaves a sound loop. */
  private listEdit(loop: ModelLoop, step: OrientedCurve, text: string): TextEdit | undefined {
    const items = this.survey.script.itemsOf(loop);
    if (!items || !textOf(loop.origin.range).includes("{")) return undefined;
    // Wrong signs are a fault of their own, with its own fix.
    if (!chainCurves([...loop.curves, step], true).closed) return undefined;
    if (findClashes([...curvesOf(loop), step.curve]).length > 0) return undefined;
    const before = loop.curves.findIndex((other) => endOf(other) === startOf(step));
    const position = before < 0 || items.some(isListed) ? items.length - 1 : before;
    return insertAfter(items[position].range, `, ${text}`);
  }
}

/** From an end at which a curve arrives, to the nearest other, of another curve if possible. */
function narrowestGap(looseEnds: LooseEnds): [ModelPoint, ModelPoint] {
  const ends = [...looseEnds];
  const [from, step] = ends.find(([point, step]) => endOf(step) === point) ?? ends[0];
  const others = ends.filter(
    ([point, other]) => point !== from && (other !== step || ends.length === 2),
  );
  const nearer = (a: ModelPoint, b: ModelPoint): ModelPoint =>
    distance(from, b) < distance(from, a) ? b : a;
  return [from, others.map(([point]) => point).reduce(nearer)];
}

function shortestChord(curves: readonly ModelCurve[]): number {
  return curves.reduce(
    (least, { start, shape }) => Math.min(least, distance(start, shape.pointAt(0.5))),
    Infinity,
  );
}

function pairOf(one: ModelPoint, other: ModelPoint): string {
  return `${Math.min(one.tag, other.tag)} ${Math.max(one.tag, other.tag)}`;
}
