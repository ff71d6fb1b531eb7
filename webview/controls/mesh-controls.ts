import {
  ALGORITHMS,
  OPTIMIZE_LEVELS,
  type AlgorithmName,
  type OptimizeLevel,
} from "../../extension/engine";
import { element } from "../dom";
import { send } from "../host";
import type { FileChoices, Overrides } from "../protocol";
import { button, choose, dropdown, textField, type Control } from "../toolkit";
import { linearTrack, numberControl, type Track } from "./number-control";
import { OverrideRow } from "./override-row";

type ParameterChoice = FileChoices["parameters"][number];
type Value = number | string;

/** From a quarter to four times the size, in even ratios. */
const SIZE_FACTOR_TRACK: Track = {
  minimum: -2,
  maximum: 2,
  step: 0.125,
  toPosition: Math.log2,
  toValue: (position) => Number((2 ** position).toPrecision(2)),
};

/** Not those of parameters that the file no longer has. */
export function countOverrides(
  { parameters = {}, ...options }: Overrides,
  choices: FileChoices,
): number {
  const givenOptions = Object.values<unknown>(options).filter((value) => value !== undefined);
  const givenParameters = choices.parameters.filter(({ name }) => Object.hasOwn(parameters, name));
  return givenOptions.length + givenParameters.length;
}

/** The options and parameters that the panel can set without touching the file. */
export class MeshControls {
  private readonly algorithm = new OverrideRow<AlgorithmName>(
    "Algorithm",
    (onChange) => choose("Algorithm", ALGORITHMS, onChange),
    (algorithm) => this.change({ algorithm }),
  );
  private readonly optimize = new OverrideRow<OptimizeLevel>(
    "Optimisation",
    (onChange) => choose("Optimisation", OPTIMIZE_LEVELS, onChange),
    (optimize) => this.change({ optimize }),
  );
  private readonly sizeFactor = new OverrideRow<number>(
    "Size factor",
    (onChange) => numberControl("Size factor", SIZE_FACTOR_TRACK, onChange, 0),
    (sizeFactor) => this.change({ sizeFactor }),
  );
  private readonly parameterList = element("div");
  private readonly write = button("Write to File", "primary", () =>
    send({ type: "write-overrides" }),
  );
  private readonly reset = button("Reset All", "secondary", () =>
    send({ type: "override", overrides: {} }),
  );
  readonly root = element(
    "div",
    { class: "mesh-controls" },
    element("div", { class: "pair" }, this.algorithm.root, this.optimize.root),
    this.sizeFactor.root,
    element("h3", {}, "Parameters"),
    this.parameterList,
    element("div", { class: "actions" }, this.write, this.reset),
  );
  private overrides: Overrides = {};
  private parameterRows: OverrideRow<Value>[] = [];
  private parameterLayout: string | undefined;

  show(choices: FileChoices, overrides: Overrides): void {
    this.overrides = overrides;
    this.algorithm.show(choices.algorithm, overrides.algorithm);
    this.optimize.show(choices.optimize, overrides.optimize);
    this.sizeFactor.show(1, overrides.sizeFactor);
    this.layOut(choices.parameters);
    const given = new Map(Object.entries(overrides.parameters ?? {}));
    choices.parameters.forEach(({ name, defaultValue }, index) =>
      this.parameterRows[index].show(defaultValue, given.get(name)),
    );
    this.write.disabled = this.reset.disabled = countOverrides(overrides, choices) === 0;
  }

  /** Rows are kept while only their values change, so that the one in use keeps the focus. */
  private layOut(parameters: readonly ParameterChoice[]): void {
    const layout = JSON.stringify(
      parameters.map((each) => ({ ...each, value: 0, defaultValue: typeof each.defaultValue })),
    );
    if (layout === this.parameterLayout) return;
    this.parameterLayout = layout;
    this.parameterRows = parameters.map(
      (parameter) =>
        new OverrideRow<Value>(
          labelOf(parameter),
          (onChange) => controlFor(parameter, onChange),
          (value) => this.changeParameter(parameter.name, value),
        ),
    );
    const hint = "Declare one in the file to vary it here:";
    const example = element("code", {}, "DefineConstant[ r = {1, Min 0.5, Max 2} ];");
    this.parameterList.replaceChildren(
      ...(parameters.length > 0
        ? this.parameterRows.map(({ root }) => root)
        : [element("p", { class: "hint" }, hint, example)]),
    );
  }

  private changeParameter(name: string, value: Value | undefined): void {
    const parameters = new Map(Object.entries(this.overrides.parameters ?? {}));
    if (value === undefined) parameters.delete(name);
    else parameters.set(name, value);
    this.change({ parameters: Object.fromEntries(parameters) });
  }

  private change(change: Overrides): void {
    this.overrides = { ...this.overrides, ...change };
    send({ type: "override", overrides: this.overrides });
  }
}

/** Gmsh files put a parameter in a tree, and order it by a leading number: `Geometry/2Radius`. */
function labelOf({ label, name }: ParameterChoice): string {
  return label.replace(/^.*\/\d*/, "").trim() || name;
}

function controlFor(parameter: ParameterChoice, onChange: (value: Value) => void): Control<Value> {
  const label = labelOf(parameter);
  const { choices = [], defaultValue } = parameter;
  if (choices.length > 0) {
    const isListed = choices.some(({ value }) => value === defaultValue);
    const unlisted = isListed ? [] : [{ value: defaultValue, label: String(defaultValue) }];
    return dropdown(label, [...unlisted, ...choices], onChange);
  }
  if (typeof defaultValue === "string") return textField(label, onChange);
  return numberControl(label, linearTrack(parameter), onChange);
}
