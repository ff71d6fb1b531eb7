import {
  type AlgorithmName,
  ALGORITHMS,
  faultInFormula,
  PROBLEMS,
  type ProblemName,
  STUDY_ORDERS,
} from "../../extension/engine";
import { element } from "../dom";
import { button, checkbox, type Control, dropdown, textField } from "../toolkit";
import type { StudySettings } from "./protocol";
import { PROBLEM_LABELS } from "./report";

const LEVEL_COUNTS = [1, 2, 3, 4, 5, 6];
const SIZE_FACTORS = [16, 8, 4, 2, 1, 0.5];

/** The choices of a study. They take effect when it is run. */
export class SettingsForm {
  readonly root: HTMLElement;
  private readonly shows: ((settings: StudySettings) => void)[] = [];
  private readonly fault = element("p", { class: "failure", role: "alert" });
  private readonly action = button("Run", "primary", () => this.act());
  private draft: StudySettings | undefined;
  private isRunning = false;

  constructor(
    private readonly onRun: (settings: StudySettings) => void,
    private readonly onCancel: () => void,
  ) {
    const nameOf = (problem: ProblemName): string => PROBLEM_LABELS[problem];
    this.root = element(
      "section",
      { class: "settings", "aria-label": "Settings" },
      this.choice("Problem", "problem", PROBLEMS, nameOf),
      this.choice("Order", "order", STUDY_ORDERS, String),
      this.choice("Levels", "levels", LEVEL_COUNTS, String),
      this.choice("First size", "sizeFactor", SIZE_FACTORS, (factor) => `× ${factor}`),
      this.exactField(),
      element(
        "div",
        { class: "algorithms", role: "group", "aria-label": "Algorithms" },
        ...ALGORITHMS.map((algorithm) => this.algorithmBox(algorithm)),
        this.action,
      ),
      this.fault,
    );
  }

  /** The settings fill the form only at first: after that it holds what the user has entered. */
  show(settings: StudySettings, isRunning: boolean): void {
    if (!this.draft) for (const show of this.shows) show(settings);
    this.draft ??= settings;
    this.isRunning = isRunning;
    this.action.textContent = isRunning ? "Cancel" : "Run";
    this.action.setAttribute("appearance", isRunning ? "secondary" : "primary");
  }

  private act(): void {
    if (this.isRunning) this.onCancel();
    else this.run();
  }

  private run(): void {
    if (this.draft && !faultIn(this.draft)) this.onRun(this.draft);
  }

  private change(change: Partial<StudySettings>): void {
    if (!this.draft) return;
    this.draft = { ...this.draft, ...change };
    this.fault.textContent = faultIn(this.draft) ?? "";
  }

  private choice<Key extends "problem" | "order" | "levels" | "sizeFactor">(
    label: string,
    key: Key,
    values: readonly StudySettings[Key][],
    nameOf: (value: StudySettings[Key]) => string,
  ): HTMLElement {
    const choices = values.map((value) => ({ value, label: nameOf(value) }));
    const control = dropdown(label, choices, (value) => this.change({ [key]: value }));
    this.shows.push((settings) => control.show(settings[key]));
    return labelled(label, key, control);
  }

  private exactField(): HTMLElement {
    const label = "Your own exact solution";
    const control = textField(label, (text) => this.change({ exact: text.trim() || undefined }));
    control.root.setAttribute("placeholder", "such as exp(x) * sin(2 * y)");
    control.root.addEventListener("keyup", ({ key }) => key === "Enter" && this.run());
    this.shows.push(({ exact = "" }) => control.show(exact));
    return labelled(label, "exact", control);
  }

  private algorithmBox(algorithm: AlgorithmName): HTMLElement {
    const control = checkbox(algorithm, (isChecked) => {
      const isChosen = (each: AlgorithmName): boolean | undefined =>
        each === algorithm ? isChecked : this.draft?.algorithms.includes(each);
      this.change({ algorithms: ALGORITHMS.filter(isChosen) });
    });
    this.shows.push(({ algorithms }) => control.show(algorithms.includes(algorithm)));
    return control.root;
  }
}

function labelled(
  label: string,
  name: string,
  { root }: Pick<Control<never>, "root">,
): HTMLElement {
  return element(
    "div",
    { class: `field ${name}` },
    element("span", { "aria-hidden": "true" }, label),
    root,
  );
}

function faultIn({ algorithms, exact }: StudySettings): string | undefined {
  if (algorithms.length === 0) return "Choose an algorithm.";
  const fault = exact === undefined ? undefined : faultInFormula(exact);
  return fault && `The exact solution cannot be read. ${fault}`;
}
