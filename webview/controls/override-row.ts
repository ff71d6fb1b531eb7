import { element } from "../dom";
import { iconButton, type Control } from "../toolkit";

/** A control that shows the file's value, or else an override, marked and with a way back. */
export class OverrideRow<Value extends number | string> {
  readonly root: HTMLElement;
  private readonly control: Control<Value>;
  private readonly original = element("small");
  private readonly reset: HTMLElement;
  private fileValue: Value | undefined;
  private shown: Value | undefined;

  /** `onOverride` gets undefined for a return to the file's value. */
  constructor(
    label: string,
    createControl: (onChange: (value: Value) => void) => Control<Value>,
    onOverride: (value: Value | undefined) => void,
  ) {
    this.control = createControl((value) => {
      this.shown = undefined;
      onOverride(value === this.fileValue ? undefined : value);
    });
    this.reset = iconButton("reset", `Reset ${label}`, () => onOverride(undefined));
    const name = element("span", { title: label }, label);
    const heading = element("div", { class: "name" }, name, this.original, this.reset);
    this.root = element("div", { class: "row" }, heading, this.control.root);
  }

  show(fileValue: Value, override: Value | undefined): void {
    this.fileValue = fileValue;
    const value = override ?? fileValue;
    // A mesh that arrives must not wipe out what is being typed.
    if (value !== this.shown) this.control.show((this.shown = value));
    this.root.classList.toggle("overridden", override !== undefined);
    this.original.textContent = override === undefined ? "" : `was ${fileValue}`;
    this.reset.hidden = override === undefined;
  }
}
