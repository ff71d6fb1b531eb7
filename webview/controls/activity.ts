import { element, link } from "../dom";
import { send } from "../host";
import type { Status } from "../protocol";

const RESTING: Partial<Record<Status["state"], string>> = {
  cancelled: "Cancelled",
  outdated: "Out of date",
};

/** Shows that work is under way, with a way to stop it, or that the picture is out of date. */
export class Activity {
  private readonly bar = element("progress");
  private readonly text = element("span");
  private readonly cancel = link("Cancel", () => send({ type: "cancel" }));
  private readonly remesh = link("Re-mesh", () => send({ type: "remesh" }));
  private readonly resume = link("Resume", () => send({ type: "resume" }));
  readonly root = element(
    "div",
    { class: "activity" },
    this.bar,
    element(
      "div",
      { class: "pill", role: "status" },
      this.text,
      this.cancel,
      this.resume,
      this.remesh,
    ),
  );

  show(status: Status): void {
    const isWorking = status.state === "working";
    this.root.dataset.state = status.state;
    this.cancel.hidden = !isWorking;
    this.resume.hidden = status.state !== "cancelled";
    this.remesh.hidden = status.state !== "outdated";
    const text = isWorking ? `${status.task}…` : (RESTING[status.state] ?? "");
    if (this.text.textContent !== text) this.bar.ariaLabel = this.text.textContent = text;
    if (isWorking && status.fraction > 0) this.bar.value = status.fraction;
    else this.bar.removeAttribute("value");
  }
}
