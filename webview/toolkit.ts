/** The controls of the webview UI toolkit. It is archived upstream, so only this file knows it. */
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeDropdown,
  vsCodeOption,
  type Button,
  type Dropdown,
} from "@vscode/webview-ui-toolkit";
import { icon, type IconName } from "./dom";

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeDropdown(), vsCodeOption());

export function iconButton(name: IconName, label: string, onClick: () => void): HTMLElement {
  const button = document.createElement("vscode-button") as Button;
  button.setAttribute("appearance", "icon");
  button.setAttribute("aria-label", label);
  button.title = label;
  button.append(icon(name));
  button.addEventListener("click", onClick);
  return button;
}

export function dropdown<Value extends string>(
  label: string,
  choices: readonly { readonly value: Value; readonly label: string }[],
  selected: Value,
  onChange: (value: Value) => void,
): HTMLElement {
  const control = document.createElement("vscode-dropdown") as Dropdown;
  control.setAttribute("aria-label", label);
  control.title = label;
  for (const choice of choices) {
    const option = document.createElement("vscode-option");
    option.setAttribute("value", choice.value);
    option.toggleAttribute("selected", choice.value === selected);
    option.textContent = choice.label;
    control.append(option);
  }
  control.addEventListener("change", () => onChange(control.value as Value));
  return control;
}
