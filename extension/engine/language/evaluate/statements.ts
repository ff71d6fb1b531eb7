/** Control flow, and carrying on after a statement has failed. */
import type { Frame, SourceRange } from "../../source";
import { LIMITS } from "../limits";
import { suggestion } from "../suggest";
import type {
  CallStatement,
  Expression,
  ForStatement,
  IfStatement,
  MacroStatement,
  Statement,
  Subject,
} from "../syntax/tree";
import { markNameFailed, runAssignment, setVariable } from "./assignment";
import { runCommand } from "./commands";
import { runConstraint, runEmbedding } from "./constraints";
import type { Context } from "./context";
import { STATEMENT_FAILED } from "./signals";
import { runDefinition, tableFor } from "./definitions";
import { evaluateNumber, evaluateString } from "./expressions";
import { runField } from "./fields";
import { evaluateOperation } from "./operations";
import { runConstants } from "./parameters";
import { runPhysical } from "./physical";
import { evaluateTag } from "./tags";
import { resolveName } from "./variables";

/** Blocks open across all calls and includes; more would overflow the stack. */
const MOST_OPEN_BLOCKS = 1000;
/** What unwinding costs, in steps. */
const FAILURE_COST = 400;

export function runBlock(context: Context, statements: readonly Statement[]): void {
  context.depths.block++;
  try {
    for (const statement of statements) {
      context.spend(2, statement.range);
      if (context.depths.block > MOST_OPEN_BLOCKS) {
        context.exceed(
          statement.range,
          `More than ${MOST_OPEN_BLOCKS} blocks and calls are open here.`,
        );
      }
      try {
        runStatement(context, statement);
      } catch (error) {
        if (error !== STATEMENT_FAILED) throw error;
        context.spend(FAILURE_COST, statement.range);
        containFailure(context, statement);
      }
    }
  } finally {
    context.depths.block--;
  }
}

function runStatement(context: Context, node: Statement): void {
  switch (node.kind) {
    case "assignment":
      return runAssignment(context, node);
    case "definition":
      return void runDefinition(context, node);
    case "physical":
      return runPhysical(context, node);
    case "field":
      return runField(context, node);
    case "constraint":
      return runConstraint(context, node);
    case "embedding":
      return runEmbedding(context, node);
    case "command":
      return runCommand(context, node);
    case "operation":
      return void evaluateOperation(context, node);
    case "constants":
      return runConstants(context, node);
    case "if":
      return runIf(context, node);
    case "for":
      return runFor(context, node);
    case "macro":
      return defineMacro(context, node);
    case "call":
      return runCall(context, node);
    case "invalid":
      throw STATEMENT_FAILED;
  }
}

/** Notes what a failed statement would have defined, so that its uses raise no further errors. */
function containFailure(context: Context, node: Statement): void {
  let subject: Subject | undefined;
  if (node.kind === "invalid") subject = node.subject;
  else if (node.kind === "assignment") {
    if (node.target.kind === "option") return;
    subject = node.target.kind === "name" ? node.target : node.target.name;
  } else if (!["if", "for", "call", "constants"].includes(node.kind)) return;
  try {
    if (subject?.kind === "name") return markNameFailed(context, subject);
    const table = subject && tableFor(context.store, subject.keyword);
    if (subject && table) return table.markFailed(evaluateTag(context, subject.tag));
  } catch (error) {
    if (error !== STATEMENT_FAILED) throw error;
  }
  context.incomplete = true;
}

/** Runs a macro's body or an included file, in a frame of its own. */
export function within(
  context: Context,
  kind: "call" | "include",
  label: string,
  range: SourceRange,
  run: () => void,
): void {
  const parent = context.frame;
  context.frame = { kind, label, range, parent };
  context.depths[kind]++;
  try {
    run();
  } finally {
    context.depths[kind]--;
    context.frame = parent;
  }
}

function runIf(context: Context, { branches }: IfStatement): void {
  const taken = branches.find(
    ({ condition }) => !condition || evaluateNumber(context, condition) !== 0,
  );
  if (taken) runBlock(context, taken.body);
}

/** The bounds are evaluated once, but the body may move the variable. */
function runFor(context: Context, { header, variable, bounds, body }: ForStatement): void {
  let value = evaluateNumber(context, bounds.from);
  const last = evaluateNumber(context, bounds.to);
  const step = bounds.step ? evaluateNumber(context, bounds.step) : 1;
  if (step === 0 || Number.isNaN(value + last + step)) {
    context.fail(
      "bad-value",
      bounds.range,
      `A loop cannot run from ${value} to ${last} by ${step}.`,
    );
  }
  const name = variable && resolveName(context, variable);
  const parent = context.frame;
  try {
    for (; ; value += step) {
      const running = step > 0 ? value <= last : value >= last;
      if (variable && name) {
        if (running) setVariable(context, variable, name, value);
        else context.variables.set(name, value);
      }
      if (!running) return;
      context.frame = new Iteration(name, value, header, parent);
      context.spend(8, header);
      runBlock(context, body);
      const moved = name && context.variables.get(name);
      if (typeof moved === "number") value = moved;
    }
  } finally {
    context.frame = parent;
  }
}

/** Spells its label only when asked: most iterations are never named in a message. */
class Iteration implements Frame {
  readonly kind = "iteration";

  constructor(
    private readonly variable: string | undefined,
    private readonly value: number,
    readonly range: SourceRange,
    readonly parent: Frame | undefined,
  ) {}

  get label(): string {
    return this.variable ? `${this.variable} = ${this.value}` : String(this.value);
  }
}

/** A bare word names the macro itself; anything else gives its name as a string. */
function macroName(context: Context, node: Expression): string {
  return node.kind === "name" ? resolveName(context, node) : evaluateString(context, node);
}

function defineMacro(context: Context, node: MacroStatement): void {
  const name = macroName(context, node.name);
  const earlier = context.macros.get(name);
  if (earlier && earlier !== node) {
    context.fail("bad-value", node.name.range, `The macro '${name}' is already defined.`, {
      related: [{ range: earlier.name.range, message: "It was first defined here." }],
    });
  }
  context.macros.set(name, node);
  context.observer?.macro?.("definition", name, node.name.range);
}

function runCall(context: Context, node: CallStatement): void {
  const { range } = node.name;
  const name = macroName(context, node.name);
  const macro = context.macros.get(name);
  if (!macro) {
    if (context.incomplete) throw STATEMENT_FAILED;
    const { hint, fixes } = suggestion(name, range, context.macros.keys());
    context.fail("undefined-name", range, `The macro '${name}' is not defined.${hint}`, { fixes });
  }
  context.observer?.macro?.("reference", name, range);
  if (context.depths.call >= LIMITS.callDepth) {
    context.exceed(
      node.range,
      `Calls are nested more than ${LIMITS.callDepth} deep. Does '${name}' call itself without end?`,
    );
  }
  context.spend(8, range);
  within(context, "call", name, node.range, () => runBlock(context, macro.body));
}
