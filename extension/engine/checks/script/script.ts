import { hasErrors, type TextEdit } from "../../diagnostic";
import type { EntityKind, ReadResult, Syntax, SyntaxTree } from "../../language";
import type { Entity } from "../../model";
import type { SourceRange } from "../../source";
import { insertLineAfter, textOf } from "./edits";
import type { Mention, Recorder } from "./recorder";

const RESHAPES =
  /\b(Translate|Rotate|Dilate|Symmetry|Affine|Extrude|Boolean\w+|Coherence|Duplicata|Split)\s*[{(;]/;
const STOPS = new Set(["Exit", "Abort"]);
const ADDS_ENTITIES = new Set(["Include", "Merge", "Coherence"]);

/** How the model was written. A fix asks here whether an edit would mean what it should. */
export class Script {
  /** False if a statement failed, so that what seems to be missing may only be lost. */
  readonly isWhole: boolean;
  readonly trees: readonly SyntaxTree[];
  private cachedReshapes: boolean | undefined;

  constructor(
    { trees, diagnostics }: ReadResult,
    private readonly recorder: Recorder,
  ) {
    this.trees = trees;
    this.isWhole = !hasErrors(diagnostics);
  }

  /** Whether entities may have been moved, merged or numbered after their own statements. */
  get reshapes(): boolean {
    return (this.cachedReshapes ??= this.trees.some(({ file }) => RESHAPES.test(file.text)));
  }

  get takesNewTags(): boolean {
    return this.recorder.takesNewTags;
  }

  referencesTo(kind: EntityKind, { tag }: Entity): readonly Mention[] {
    return this.recorder.log("reference", kind).of(tag);
  }

  /** Whether one entity more or fewer is harmless: counted tags are only ever named by variables. */
  mayRenumber(kind: EntityKind): boolean {
    return !this.takesNewTags || this.recorder.log("reference", kind).isAllByName;
  }

  /** Nothing, if no statement spells the entity out or its tag has also stood for another. */
  definitionOf(kind: EntityKind, { tag, origin }: Entity): Mention | undefined {
    const definitions = this.recorder.log("definition", kind).of(tag);
    return origin.derived || definitions.length !== 1 ? undefined : definitions[0];
  }

  isDefinedBefore(kind: EntityKind, entity: Entity, time: number): boolean {
    return (this.definitionOf(kind, entity)?.time ?? Infinity) < time;
  }

  /** How many entities the statement that made this one has made in all. */
  runsOf(kind: EntityKind, entity: Entity): number {
    const definition = this.definitionOf(kind, entity);
    return definition ? this.recorder.log("definition", kind).at(definition.range).length : NaN;
  }

  /** The definition of an entity whose statement runs once, outside any loop or macro. */
  soleDefinitionOf(kind: EntityKind, entity: Entity): Mention | undefined {
    for (let frame = entity.origin.frame; frame; frame = frame.parent) {
      if (frame.kind !== "include") return undefined;
    }
    return this.runsOf(kind, entity) === 1 ? this.definitionOf(kind, entity) : undefined;
  }

  /** Text that means the entity wherever it stands: its number as written, or a constant. */
  nameOf(kind: EntityKind, entity: Entity): string | undefined {
    const definition = this.definitionOf(kind, entity);
    const text = definition ? textOf(definition.range) : "";
    return /^\d+$/.test(text) || this.recorder.assignmentCounts.get(text) === 1 ? text : undefined;
  }

  /** The innermost statement around a range. */
  statementAt(range: SourceRange): Syntax.Statement | undefined {
    let statements = this.trees.find(({ file }) => file === range.file)?.statements ?? [];
    for (;;) {
      const statement = nodeAround(statements, range);
      if (statement?.kind === "if") statements = nodeAround(statement.branches, range)?.body ?? [];
      else if (statement && "body" in statement) statements = statement.body;
      else return statement;
    }
  }

  /** The items between the braces of the entity's definition. */
  itemsOf({ origin }: Entity): readonly Syntax.Expression[] | undefined {
    const statement = origin.derived ? undefined : this.statementAt(origin.range);
    if (statement?.kind !== "definition") return undefined;
    return statement.value.kind === "list" ? statement.value.items : [statement.value];
  }

  /** Adds a statement where the model is complete: ahead of closing options and commands. */
  append(text: string): TextEdit[] {
    let last: Syntax.Statement | undefined;
    for (const statement of this.trees[0].statements) {
      if (statement.kind === "command") {
        if (STOPS.has(statement.keyword.text)) break;
        if (ADDS_ENTITIES.has(statement.keyword.text)) last = statement;
      } else if (!setsGlobalOption(statement)) last = statement;
    }
    return last ? [insertLineAfter(last.range, text)] : [];
  }
}

function setsGlobalOption(statement: Syntax.Statement): boolean {
  if (statement.kind !== "assignment" || statement.target.kind !== "option") return false;
  return statement.target.category.text !== "Field";
}

function nodeAround<Node extends { readonly range: SourceRange }>(
  nodes: readonly Node[],
  { start }: SourceRange,
): Node | undefined {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (nodes[middle].range.end <= start) low = middle + 1;
    else high = middle;
  }
  const node = nodes.at(low);
  return node && node.range.start <= start ? node : undefined;
}
