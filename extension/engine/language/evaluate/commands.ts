import { LIMITS } from "../limits";
import { fragmentAll } from "../opencascade/booleans";
import type { Command, Expression } from "../syntax/tree";
import { declineRecombine } from "./constraints";
import type { Context } from "./context";
import { FILE_ABORTED, SCRIPT_STOPPED } from "./signals";
import { deleteNamed } from "./deletion";
import { evaluateNumber, evaluateString } from "./expressions";
import { evaluateFormat } from "./functions";
import { runInclude } from "./include";
import { setKnownOption } from "./options";
import { evaluateEntities, evaluateMentions } from "./tags";

const SCRIPT_FILE = /\.(geo|geo_unrolled|opt|inc|par|dat|txt)$/i;
const VIEW_FILE = /\.(pos|png|jpe?g|p[bgpn]m)$/i;

type Handler = (context: Context, node: Command) => void;

function each(names: string, handler: Handler): [string, Handler][] {
  return names.split(", ").map((name) => [name, handler]);
}

function decline(instead: string): Handler {
  return (context, { keyword }) =>
    context.report("unsupported", keyword.range, `${keyword.text} is not supported: ${instead}.`);
}

const withoutIt = decline("the mesh is made without it");

/** A command that is not listed here is refused. */
const HANDLERS = new Map<string, Handler>([
  ["Include", include],
  ["Merge", include],
  ["SetFactory", setFactory],
  ["Background Field", setBackgroundField],
  ["Printf", print],
  ["Warning", complain],
  ["Error", complain],
  ["Abort", unwind(FILE_ABORTED)],
  ["Exit", unwind(SCRIPT_STOPPED)],
  ["Coherence", makeCoherent],
  ["Coherence Point", joinPoints],
  ["NewModel", ({ store }) => store.clear()],
  ["Delete", deleteNamed],
  ["Delete Field", deleteField],
  [
    "SetOrder",
    (context, node) =>
      setKnownOption(
        context,
        "Mesh.ElementOrder",
        evaluateNumber(context, operand(context, node)),
        node.range,
      ),
  ],
  ["SetNumber", storeValue(evaluateNumber)],
  ["SetString", storeValue(evaluateString)],
  // Only running a plugin has an effect, and only a box with corners.
  ["Plugin", (context, node) => node.operands.length === 0 && withoutIt(context, node)],
  ["BoundingBox", (context, node) => node.operands.length > 0 && withoutIt(context, node)],
  [
    "Coordinates Surface",
    (context, { keyword }) => context.refuseSolid(keyword.range, keyword.text),
  ],
  ["BoundaryLayer Field", decline("the mesh has no boundary layers")],
  ["RecombineMesh", (context, { keyword }) => declineRecombine(context, keyword.range)],
  ...each(
    "RefineMesh, AdaptMesh, PartitionMesh, Homology, Cohomology, Betti, Coherence Mesh, Background Mesh",
    withoutIt,
  ),
  ...each(
    "SystemCall, NonBlockingSystemCall, OnelabRun, Save, Print, CreateDir, Sleep",
    (context, { keyword, range }) =>
      context.report(
        "ignored-command",
        range,
        `${keyword.text} is never run: Meshfront only reads a file.`,
      ),
  ),
  // These bear on Gmsh's window, or ask for what we do anyway.
  ...each(
    "Mesh, OptimizeMesh, RelocateMesh, ReorientMesh, Euclidian Coordinates, RenumberMeshNodes, RenumberMeshElements, UndefineConstant, Show, Hide, View, Draw, SetChanged, SyncModel, SetName",
    () => undefined,
  ),
  ...each(
    "SetCurrentWindow, SplitCurrentWindowHorizontal, SplitCurrentWindowVertical, UnsplitWindow, Combine, Alias, AliasWithOptions",
    () => undefined,
  ),
]);

export function runCommand(context: Context, node: Command): void {
  const { text, range } = node.keyword;
  const handler = HANDLERS.get(text) ?? context.refuse(range, text);
  handler(context, node);
}

function operand(
  context: Context,
  { operands, keyword, range }: Command,
  index = 0,
  count = 1,
): Expression {
  if (operands.length === count) return operands[index];
  return context.fail(
    "bad-value",
    range,
    `${keyword.text} takes ${count === 1 ? "one value" : `${count} values`}.`,
  );
}

function unwind(signal: Error): Handler {
  return () => {
    throw signal;
  };
}

function include(context: Context, node: Command): void {
  const path = operand(context, node);
  const name = evaluateString(context, path);
  const merges = node.keyword.text === "Merge";
  if (merges && VIEW_FILE.test(name)) {
    const message = "Merge of a view or a picture is not supported: the mesh is made without it.";
    return context.report("unsupported", node.range, message);
  }
  if (merges && !SCRIPT_FILE.test(name))
    context.refuse(node.range, `Merge of '${name}', which is no .geo file,`);
  runInclude(context, name, path.range, node.range);
}

function setFactory(context: Context, node: Command): void {
  const argument = operand(context, node);
  const name = evaluateString(context, argument);
  if (name === "OpenCASCADE") context.store.factory = "opencascade";
  else if (name === "Built-in" || name === "Gmsh") context.store.factory = "built-in";
  else context.fail("bad-value", argument.range, 'The factories are "Built-in" and "OpenCASCADE".');
}

function setBackgroundField(context: Context, node: Command): void {
  const mentions = evaluateMentions(context, context.store.fields, operand(context, node));
  if (mentions.length > 1) {
    context.fail(
      "bad-value",
      node.range,
      "There is one background field. Combine several with a Min field.",
    );
  }
  const mention = mentions.at(0);
  context.store.backgroundField = mention?.reversed ? undefined : mention;
}

function print(context: Context, { operands, redirect, range }: Command): void {
  if (redirect) {
    return context.report(
      "ignored-command",
      range,
      "Printf to a file is never run: Meshfront only reads a file.",
    );
  }
  const line = evaluateFormat(context, operands, range);
  const { output } = context;
  if (output.length < LIMITS.outputLines) output.push(line);
  else if (output.length === LIMITS.outputLines) output.push("Further output is left out.");
}

function complain(context: Context, { keyword, operands, range }: Command): void {
  const severity = keyword.text === "Error" ? "error" : "warning";
  context.report("script-error", range, evaluateFormat(context, operands, range), { severity });
}

/** OpenCASCADE cuts all shapes by one another; the built-in factory merges exact duplicates. */
function makeCoherent(context: Context, { keyword, range }: Command): void {
  context.keywordRange = keyword.range;
  if (context.store.factory === "opencascade") fragmentAll(context, range);
  else context.coherence.run(range);
}

function joinPoints(context: Context, node: Command): void {
  const points = evaluateEntities(context, context.store.points, operand(context, node));
  context.coherence.join(points, node.range);
}

function deleteField(context: Context, node: Command): void {
  const { fields } = context.store;
  for (const { tag } of evaluateMentions(context, fields, operand(context, node)))
    fields.items.delete(tag);
}

function storeValue(read: (context: Context, node: Expression) => number | string): Handler {
  return (context, node) => {
    context.spend(20, node.range);
    context.labelledValues.set(
      evaluateString(context, operand(context, node, 0, 2)),
      read(context, operand(context, node, 1, 2)),
    );
  };
}
