import { element } from "../dom";
import { SettingsForm } from "./form";
import { ConvergencePlot } from "./plot";
import type { FromStudy, StudyState, ToStudy } from "./protocol";
import { describeStudy, failureList, legend, levelTable } from "./report";
import "./study.css";

const api = acquireVsCodeApi<StudyState>();
const send = (message: FromStudy): void => api.postMessage(message);

const form = new SettingsForm(
  (settings) => send({ type: "run", settings }),
  () => send({ type: "cancel" }),
);
const progress = element("progress", { "aria-label": "Progress of the study" });
const status = element("p", { role: "status" });
const failures = element("div", { role: "alert" });
const key = element("div");
const plots = [
  new ConvergencePlot("Discretisation error", "discretizationL2"),
  new ConvergencePlot("Truncation error", "truncationL2"),
];
const table = element("div", {
  class: "scroller",
  tabindex: "0",
  role: "region",
  "aria-label": "Figures",
});
const results = element(
  "main",
  {},
  key,
  element("div", { class: "plots" }, ...plots.map(({ root }) => root)),
  table,
);
results.hidden = true;
document.body.append(form.root, progress, status, failures, results);

function show(state: StudyState): void {
  const isRunning = state.status === "running";
  const series = state.series.filter(({ levels }) => levels.length > 0);
  api.setState(state);
  form.show(state.settings, isRunning);
  progress.classList.toggle("idle", !isRunning);
  if (series.length === 0) progress.removeAttribute("value");
  status.textContent = describeStudy(state);
  failures.replaceChildren(
    ...failureList(state.failures, (location) => send({ type: "reveal", location })),
  );
  results.hidden = series.length === 0;
  key.replaceChildren(legend(series));
  plots[0].show(series, state.settings.order);
  plots[1].show(series);
  table.replaceChildren(levelTable(series));
}

window.addEventListener("message", ({ data }: MessageEvent<ToStudy>) => {
  if (data.type === "state") show(data.state);
  else progress.value = data.fraction;
});
send({ type: "ready" });
