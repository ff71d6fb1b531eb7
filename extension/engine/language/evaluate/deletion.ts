/** The forms of `Delete` that take no braces. */
import type { Command } from "../syntax/tree";
import type { Context } from "./context";
import { lookUp, resolveName } from "./variables";

const WHOLESALE = new Map<string, (context: Context) => void>([
  ["All", deleteAll],
  ["Model", ({ store }) => store.clear()],
  ["Physicals", ({ store }) => store.clearGroups()],
  ["Variables", ({ variables }) => variables.clear()],
  ["Options", ({ options }) => options.clear()],
  // There are no meshes or views while the script runs.
  ...["Meshes", "View", "Empty"].map((name) => [name, (): void => undefined] as const),
]);

export function deleteNamed(context: Context, node: Command): void {
  const target = node.operands.at(0);
  const written = target?.kind === "subscript" ? target.name : target;
  if (written?.kind !== "name") return context.refuse(node.range, "This form of Delete");
  const name = resolveName(context, written);
  const wholesale = WHOLESALE.get(name);
  if (wholesale) {
    context.spend(100, node.range);
    return wholesale(context);
  }
  lookUp(context, written, name);
  context.variables.delete(name);
}

function deleteAll({ store, variables, macros }: Context): void {
  store.clear();
  store.factory = "built-in";
  variables.clear();
  macros.clear();
}
