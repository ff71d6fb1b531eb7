/** The controls of the webview UI toolkit. It is archived upstream, so only this file knows it. */
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  vsCodeTextField,
  type Button,
  type Checkbox,
  type Dropdown,
  type TextField,
} from "@vscode/webview-ui-toolkit";
import { icon, type IconName } from "./dom";

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeCheckbox(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodeTextField(),
);

/** Showing a value is never reported as a change. */
export interface Control<Value> {
  readonly root: HTMLElement;
  show(value: Value): void;
}

export function button(
  content: string | Node,
  appearance: "primary" | "secondary" | "icon",
  onClick: () => void,
): HTMLElement & { disabled: boolean } {
  const control = document.createElement("vscode-button") as Button;
  control.setAttribute("appearance", appearance);
  control.append(content);
  control.addEventListener("click", () => control.disabled || onClick());
  return control;
}

export function iconButton(
  name: IconName,
  label: string,
  onClick: () => void,
): ReturnType<typeof button> {
  const control = button(icon(name), "icon", onClick);
  control.setAttribute("aria-label", label);
  control.title = label;
  return control;
}

export function dropdown<Value>(
  label: string,
  choices: readonly { readonly value: Value; readonly label: string }[],
  onChange: (value: Value) => void,
): Control<Value> {
  const root = document.createElement("vscode-dropdown") as Dropdown;
  root.setAttribute("aria-label", label);
  const options = choices.map((choice, index) => {
    const option = document.createElement("vscode-option");
    option.setAttribute("value", String(index));
    option.textContent = choice.label;
    return option;
  });
  root.append(...options);
  root.addEventListener("change", () => onChange(choices[Number(root.value)].value));
  const show = (value: Value): void => {
    const selected = choices.findIndex((choice) => choice.value === value);
    // It reads the attribute when it joins the page, and the value after that.
    options.forEach((option, index) => option.toggleAttribute("selected", index === selected));
    root.value = String(selected);
  };
  return { root, show };
}

/** A dropdown of names that are their own labels. */
export function choose<Name extends string>(
  label: string,
  names: readonly Name[],
  onChange: (name: Name) => void,
): Control<Name> {
  const choices = names.map((value) => ({ value, label: value }));
  return dropdown(label, choices, onChange);
}

export function checkbox(label: string, onChange: (isChecked: boolean) => void): Control<boolean> {
  const root = document.createElement("vscode-checkbox") as Checkbox;
  root.textContent = label;
  let shown = false;
  root.addEventListener("change", () => root.checked === shown || onChange((shown = root.checked)));
  return { root, show: (isChecked) => (root.checked = shown = isChecked) };
}

export function textField(label: string, onChange: (text: string) => void): Control<string> {
  const root = document.createElement("vscode-text-field") as TextField;
  // It takes its name only from its content, which the style sheet keeps out of sight.
  root.textContent = label;
  root.addEventListener("change", () => onChange(root.value));
  return { root, show: (text) => (root.value = text) };
}
