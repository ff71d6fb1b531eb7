import { element } from "../dom";
import { textField, type Control } from "../toolkit";

export interface NumberLimits {
  readonly minimum?: number;
  readonly maximum?: number;
  readonly step?: number;
}

/** Where the slider stands for a value, and back. */
export interface Track extends Required<NumberLimits> {
  toPosition(value: number): number;
  toValue(position: number): number;
}

export function linearTrack({ minimum, maximum, step }: NumberLimits): Track | undefined {
  if (minimum === undefined || maximum === undefined || !(minimum < maximum)) return undefined;
  const same = (value: number): number => value;
  const isWhole = Number.isInteger(minimum) && Number.isInteger(maximum) && maximum - minimum >= 20;
  const fallback = isWhole ? 1 : (maximum - minimum) / 100;
  return {
    minimum,
    maximum,
    step: step && step > 0 ? step : fallback,
    toPosition: same,
    toValue: same,
  };
}

/** A box to type a number in, with a slider if it has a track. The box may go beyond the track. */
export function numberControl(
  label: string,
  track: Track | undefined,
  onChange: (value: number) => void,
  above = -Infinity,
): Control<number> {
  const complaint = element("small", { class: "complaint", role: "status" });
  const field = textField(label, (text) => {
    const value = text.trim() === "" ? NaN : Number(text);
    if (value > above && value < Infinity) onChange(value);
    else complaint.textContent = `Enter a number${above > -Infinity ? ` above ${above}` : ""}.`;
  });
  const slider = track && sliderOn(track, label, field, onChange);
  return {
    root: element("div", { class: "number" }, ...(slider ? [slider] : []), field.root, complaint),
    show(value) {
      complaint.textContent = "";
      field.show(String(value));
      if (slider) slider.valueAsNumber = track.toPosition(value);
    },
  };
}

function sliderOn(
  track: Track,
  label: string,
  field: Control<string>,
  onChange: (value: number) => void,
): HTMLInputElement {
  const [min, max, step] = [track.minimum, track.maximum, track.step].map(String);
  const slider = element("input", { type: "range", min, max, step, "aria-label": label });
  const value = (): number => track.toValue(slider.valueAsNumber);
  slider.addEventListener("input", () => field.show((slider.ariaValueText = String(value()))));
  slider.addEventListener("change", () => onChange(value()));
  return slider;
}
