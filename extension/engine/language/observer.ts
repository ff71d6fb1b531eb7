import type { Frame, SourceFile, SourceRange } from "../source";
import type { EntityType } from "./syntax/tree";

export type Value = number | string | readonly number[] | readonly string[];

/** Each kind of entity counts its tags apart from the others. */
export type EntityKind =
  "Point" | "Curve" | "Curve Loop" | "Surface" | "Volume" | "Field" | `Physical ${EntityType}`;

export type Role = "definition" | "reference";

/**
 * Follows a script as it runs. A place in a loop or macro is reported each time it is reached.
 * A list value is the variable's own and may change later: copy what you keep.
 */
export interface EvaluationObserver {
  /** `range` is the expression that gave the tag; a range or list gives several at one place. */
  entity?(
    role: Role,
    kind: EntityKind,
    tag: number,
    range: SourceRange,
    frame: Frame | undefined,
  ): void;
  /** Every assignment is a definition. `value` is the whole variable's, after any change. */
  variable?(role: Role, name: string, range: SourceRange, value: Value): void;
  macro?(role: Role, name: string, range: SourceRange): void;
  /** What `newp` or one of its kin gave. */
  newTag?(range: SourceRange, tag: number): void;
  /** `range` is the path as written. */
  include?(range: SourceRange, file: SourceFile): void;
  /** Where the script left its points, by tag, even if they make no planar model. */
  points?(positions: ReadonlyMap<number, Readonly<Record<"x" | "y" | "z", number>>>): void;
}
