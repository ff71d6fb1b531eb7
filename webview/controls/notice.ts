import { element } from "../dom";
import { send } from "../host";
import { describeLocation, type Problem } from "../protocol";

/** Says what kept the file from meshing, or what its author should know about the mesh. */
export class Notice {
  readonly root = element("div", { class: "notice", role: "alert", hidden: "" });

  showProblems(problems: readonly Problem[], hasMesh: boolean): void {
    this.root.hidden = problems.length === 0;
    if (problems.length === 0) return;
    const [{ severity, message, location }, ...others] = problems;
    const link = element("button", { class: "link" }, describeLocation(location));
    link.addEventListener("click", () => send({ type: "reveal", location }));
    const remarks = [];
    if (others.length > 0)
      remarks.push(`${others.length} more ${others.length === 1 ? "problem" : "problems"}.`);
    if (severity === "error" && hasMesh) remarks.push("Showing the last good mesh.");
    this.fill(severity, link, ` ${message}`, element("small", {}, remarks.join(" ")));
  }

  showFailure(message: string): void {
    this.fill("error", `Meshing failed: ${message}`);
  }

  private fill(severity: Problem["severity"], ...content: (Node | string)[]): void {
    this.root.dataset.severity = severity;
    this.root.replaceChildren(...content);
    this.root.hidden = false;
  }
}
