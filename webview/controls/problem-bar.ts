import { faultInFormula, PROBLEMS, STUDY_ORDERS, type ProblemChoice } from "../../extension/engine";
import { element } from "../dom";
import { choose, dropdown, textField } from "../toolkit";

export const FIRST_PROBLEM: ProblemChoice = { problem: "poisson", order: 2 };

/** What is solved on the mesh while it is coloured by an error. */
export class ProblemBar {
  private readonly problem = choose("Problem", PROBLEMS, (problem) => this.change({ problem }));
  private readonly order = dropdown(
    "Order of the scheme",
    STUDY_ORDERS.map((value) => ({ value, label: `order ${value}` })),
    (order) => this.change({ order }),
  );
  private readonly exact = textField("Exact solution", (text) => this.enterFormula(text));
  private readonly complaint = element("small", { class: "complaint", role: "status" });
  readonly root = element(
    "div",
    { class: "problem-bar", role: "group", "aria-label": "Problem to solve", hidden: "" },
    this.problem.root,
    this.order.root,
    this.exact.root,
    this.complaint,
  );
  private choice: ProblemChoice | undefined;

  constructor(private readonly onChange: (choice: ProblemChoice) => void) {
    this.exact.root.setAttribute("placeholder", "Your exact solution, as sin(x) * y");
  }

  show(choice: ProblemChoice | undefined): void {
    this.root.hidden = !choice;
    // A mesh that arrives must not wipe out what is being typed.
    if (choice?.exact !== this.choice?.exact) this.exact.show(choice?.exact ?? "");
    this.choice = choice;
    if (!choice) return;
    this.problem.show(choice.problem);
    this.order.show(choice.order);
  }

  private enterFormula(text: string): void {
    const exact = text.trim() === "" ? undefined : text;
    const fault = exact && faultInFormula(exact);
    this.complaint.textContent = fault ?? "";
    if (!fault) this.change({ exact });
  }

  private change(change: Partial<ProblemChoice>): void {
    if (this.choice) this.onChange({ ...this.choice, ...change });
  }
}
