import type { EntityKind, EvaluationObserver, Role } from "../../language";
import type { SourceRange } from "../../source";
import { groupBy } from "../group-by";
import { textOf } from "./edits";

const BY_NAME = /^-?[A-Za-z_]\w*(\[.*\])?$/;

/** One time that a running script defined or named an entity. */
export interface Mention {
  readonly tag: number;
  /** The expression that gave the tag: the same object each time that it runs. */
  readonly range: SourceRange;
  /** Counts up as the script runs. */
  readonly time: number;
}

/** Cheap to add to; indexed only if a check asks. */
export class MentionLog {
  readonly all: Mention[] = [];
  private byTag: Map<number, Mention[]> | undefined;
  private byRange: Map<SourceRange, Mention[]> | undefined;
  private cachedIsAllByName: boolean | undefined;

  /** Whether each tag came straight from a variable, with no number or sum. */
  get isAllByName(): boolean {
    return (this.cachedIsAllByName ??= this.all.every(({ range }) => BY_NAME.test(textOf(range))));
  }

  of(tag: number): readonly Mention[] {
    this.byTag ??= groupBy(this.all, (mention) => mention.tag);
    return this.byTag.get(tag) ?? [];
  }

  at(range: SourceRange): readonly Mention[] {
    this.byRange ??= groupBy(this.all, (mention) => mention.range);
    return this.byRange.get(range) ?? [];
  }
}

/** Notes how a script names its entities, which the model it leaves no longer shows. */
export class Recorder implements EvaluationObserver {
  readonly assignmentCounts = new Map<string, number>();
  /** Whether `newp` or one of its kin was read. */
  takesNewTags = false;
  private time = 0;
  private readonly logs: Record<Role, Map<EntityKind, MentionLog>> = {
    definition: new Map(),
    reference: new Map(),
  };

  entity(role: Role, kind: EntityKind, tag: number, range: SourceRange): void {
    this.log(role, kind).all.push({ tag, range, time: this.time++ });
  }

  variable(role: Role, name: string): void {
    if (role === "reference") return;
    this.assignmentCounts.set(name, (this.assignmentCounts.get(name) ?? 0) + 1);
  }

  newTag(): void {
    this.takesNewTags = true;
  }

  log(role: Role, kind: EntityKind): MentionLog {
    let log = this.logs[role].get(kind);
    if (!log) this.logs[role].set(kind, (log = new MentionLog()));
    return log;
  }

  /** An observer that tells both this recorder and the caller's own. */
  alongside(other: EvaluationObserver | undefined): EvaluationObserver {
    if (!other) return this;
    const both: Required<EvaluationObserver> = {
      entity: (role, kind, tag, range, frame) => {
        this.entity(role, kind, tag, range);
        other.entity?.(role, kind, tag, range, frame);
      },
      variable: (role, name, range, value) => {
        this.variable(role, name);
        other.variable?.(role, name, range, value);
      },
      newTag: (range, tag) => {
        this.newTag();
        other.newTag?.(range, tag);
      },
      macro: (...event) => other.macro?.(...event),
      include: (...event) => other.include?.(...event),
      points: (...event) => other.points?.(...event),
    };
    return both;
  }
}
