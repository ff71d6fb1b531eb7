/** Warnings about what a script had attached to entities that a boolean then takes away. */
import type { Entity } from "../../model";
import type { SourceRange } from "../../source";
import type { Context } from "../evaluate/context";
import type { Operands } from "./operands";

/** As in Gmsh, a group holds tags and not shapes, so it does not follow a shape to its new tag. */
export function reportLostMembers(
  context: Context,
  operands: Operands,
  lost: ReadonlySet<Entity>,
  boolean: SourceRange,
): void {
  const kinds = { Point: operands.points, Curve: operands.curves, Surface: operands.surfaces };
  for (const type of ["Point", "Curve", "Surface"] as const) {
    const entities = [...kinds[type].parts.keys()].filter((entity) => lost.has(entity));
    const tags = new Set(entities.map(({ tag }) => tag));
    for (const { members, origin } of context.store.groups[type].items.values()) {
      context.spend(members.size, boolean);
      for (const [tag, range] of members) {
        if (!tags.has(tag)) continue;
        const message = `A later operation takes the tag ${tag} from this ${type.toLowerCase()}, and the group gets whatever has that tag in the end. Define the group after the operation.`;
        context.report("uncertain-tag", range, message, {
          frame: origin.frame,
          related: [{ range: boolean, message: "This operation deletes or renumbers it." }],
        });
      }
    }
  }
}

export function reportLostSpacing(
  context: Context,
  operands: Operands,
  removed: ReadonlySet<Entity>,
): void {
  for (const curve of operands.curves.parts.keys()) {
    if (!curve.transfinite || !removed.has(curve)) continue;
    const { range, frame } = curve.transfinite.origin;
    const message =
      "A later boolean remakes a curve named here, which then loses its spacing, as in Gmsh. Set it after the operation.";
    context.report("ignored-command", range, message, { frame });
  }
}
