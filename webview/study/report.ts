/** The parts of the page that are words and figures. */
import { type ProblemName, STUDY_COLUMNS, type StudySeries } from "../../extension/engine";
import { element, link } from "../dom";
import { describeLocation, type Location } from "../protocol";
import { markerIcon } from "./markers";
import type { Failure, StudyState } from "./protocol";

export const PROBLEM_LABELS: Record<ProblemName, string> = {
  poisson: "Poisson",
  "advection-diffusion": "Advection–diffusion",
};

const OUTCOMES = { running: "Running…", cancelled: "Cancelled.", done: "" };

export function describeStudy({ settings, status }: StudyState): string {
  const { problem, order, exact } = settings;
  const solution = exact === undefined ? "" : `, with u = ${exact}`;
  return `${PROBLEM_LABELS[problem]} at order ${order}${solution}. ${OUTCOMES[status]}`;
}

/** Several algorithms may fail in the same way, which is said once. */
export function failureList(
  failures: readonly Failure[],
  onReveal: (location: Location) => void,
): HTMLElement[] {
  const distinct = new Map(failures.map((failure) => [failure.message, failure]));
  return [...distinct.values()].map(({ message, location }) => {
    const row = element("p", { class: "failure" }, message);
    const isInText = location && (location.end.line > 1 || location.end.column > 1);
    if (isInText)
      row.append(
        " ",
        link(describeLocation(location), () => onReveal(location)),
      );
    return row;
  });
}

export function legend(series: readonly StudySeries[]): HTMLElement {
  const rows = series.map(({ algorithm }) => element("li", {}, markerIcon(algorithm), algorithm));
  return element("ul", { class: "legend", "aria-label": "Legend" }, ...rows);
}

export function levelTable(series: readonly StudySeries[]): HTMLElement {
  const titles = ["Algorithm", ...STUDY_COLUMNS.map(({ title }) => title)];
  const headings = titles.map((title) => element("th", { scope: "col" }, title));
  const bodies = series.map(({ algorithm, levels }) => {
    const rows = levels.map((level) =>
      element("tr", {}, ...STUDY_COLUMNS.map(({ text }) => element("td", {}, text(level)))),
    );
    const span = { scope: "rowgroup", rowspan: String(rows.length) };
    rows[0].prepend(element("th", span, markerIcon(algorithm), algorithm));
    return element("tbody", {}, ...rows);
  });
  return element("table", {}, element("thead", {}, element("tr", {}, ...headings)), ...bodies);
}
