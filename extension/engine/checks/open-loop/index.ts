import type { Diagnostic } from "../../diagnostic";
import { loopFault } from "../report/loop-fault";
import { marksAt, relate, reportOn } from "../report/wording";
import type { Survey } from "../survey/survey";
import { Gaps, looseEndsOf } from "./gap";
import { Signs } from "./signs";

export function checkOpenLoops(survey: Survey): Diagnostic[] {
  const open = survey.loops.filter(({ closed }) => !closed);
  if (open.length === 0) return [];
  const [gaps, signs] = [new Gaps(survey), new Signs(survey)];
  return open.map((facts) => {
    const { loop } = facts;
    const looseEnds = looseEndsOf(loop);
    const { text, curves, points, fixes } =
      looseEnds.size > 0 ? gaps.explain(loop, looseEnds) : signs.explain(loop);
    return reportOn(loop, "open-loop", `Loop ${loop.tag} is not closed: ${text}`, {
      ...loopFault(facts, survey),
      related: relate("curve", curves),
      marks: marksAt(points),
      fixes,
    });
  });
}
