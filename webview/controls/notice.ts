import { element, icon, link, type Child } from "../dom";
import { send } from "../host";
import { formatCount } from "../numbers";
import { describeLocation, type Picture, type Problem } from "../protocol";
import { button, iconButton } from "../toolkit";

/** Says what kept the file from meshing, or what its author should know about the mesh. */
export class Notice {
  private readonly emblem = element("span", { class: "emblem" });
  private readonly text = element("div", { class: "text" });
  private readonly locate = iconButton("locate", "Zoom to the fault", () =>
    this.onLocate(this.problems[this.position]),
  );
  private readonly counter = element("small");
  private readonly next = iconButton("next", "Next problem", () =>
    this.turnTo(this.problems[(this.position + 1) % this.problems.length]),
  );
  private readonly dismiss = iconButton("close", "Dismiss", () => {
    this.dismissed = this.signature;
    this.root.hidden = true;
  });
  private readonly actions = element(
    "div",
    { class: "actions" },
    this.locate,
    this.counter,
    this.next,
    this.dismiss,
  );
  readonly root = element(
    "div",
    { class: "notice", role: "alert", hidden: "" },
    this.emblem,
    this.text,
    this.actions,
  );
  private problems: readonly Problem[] = [];
  private position = 0;
  private remark = "";
  /** Warnings that were dismissed stay away until they change. */
  private dismissed = "";

  constructor(private readonly onLocate: (problem: Problem) => void) {}

  show({ problems, withheldTriangles, meshed }: Picture, isShowingOlder: boolean): void {
    this.problems = problems;
    if (withheldTriangles !== undefined) return this.ask(withheldTriangles);
    const hasError = problems.at(0)?.severity === "error";
    this.remark = "";
    if (isShowingOlder) this.remark = "Showing the last good mesh.";
    else if (hasError && meshed) this.remark = "Only the sound surfaces are meshed.";
    if (problems.length === 0 || this.signature === this.dismissed) this.root.hidden = true;
    else this.turnTo(problems[0]);
  }

  turnTo(problem: Problem): void {
    const { problems } = this;
    const { severity, code, message, location, marks } = problem;
    this.position = problems.indexOf(problem);
    if (code === "no-surface") {
      this.fill("info", message);
    } else {
      const place = link(describeLocation(location), () => send({ type: "reveal", location }));
      this.fill(severity, place, ` ${message} `, element("small", {}, this.remark));
    }
    this.text.title = message;
    this.actions.hidden = false;
    this.locate.hidden = marks.length === 0;
    this.counter.textContent = `${this.position + 1}/${problems.length}`;
    this.counter.hidden = this.next.hidden = problems.length === 1;
    this.dismiss.hidden = problems[0].severity === "error";
  }

  showFailure(message: string): void {
    this.fill("error", message);
  }

  private get signature(): string {
    return this.problems.map(({ message }) => message).join();
  }

  private ask(triangles: number): void {
    const count = formatCount(Number(triangles.toPrecision(2)));
    const question = `This mesh will have about ${count} triangles, which takes time and memory.`;
    const proceed = button("Mesh Anyway", "primary", () => send({ type: "mesh-anyway" }));
    this.fill("info", element("p", {}, question), proceed);
  }

  private fill(severity: Problem["severity"] | "info", ...content: Child[]): void {
    this.root.dataset.severity = severity;
    this.emblem.replaceChildren(icon(severity));
    this.text.replaceChildren(...content);
    this.text.title = "";
    this.actions.hidden = true;
    this.root.hidden = false;
  }
}
