import {
  diagnostic,
  type Diagnostic,
  type DiagnosticCode,
  type DiagnosticDetails,
} from "../../diagnostic";
import type { Parameter } from "../../model";
import type { FileReader, Frame, Origin, SourceFile, SourceRange } from "../../source";
import { LIMITS, withCommas } from "../limits";
import { Coherence } from "../modelling/coherence";
import type { EvaluationObserver } from "../observer";
import { Store } from "../store/store";
import type { MacroStatement, SyntaxTree } from "../syntax/tree";
import { SCRIPT_STOPPED, STATEMENT_FAILED } from "./signals";

export interface ReadSettings {
  /** Values for the file's parameters, by variable name or by label. */
  readonly parameters?: ReadonlyMap<string, number | string>;
  readonly observer?: EvaluationObserver;
  /** Asked now and then. Once it says yes, the run ends and its result means nothing. */
  readonly interrupted?: () => boolean;
}

export type Variable = number | string | number[] | string[];

const CHECKPOINT_STEPS = 250_000;

/** The whole state of one run of a script. */
export class Context {
  readonly store = new Store();
  readonly coherence = new Coherence(this);
  readonly variables = new Map<string, Variable>();
  /** Variables whose assignment failed. The fault is reported, so their uses stay quiet. */
  readonly failedNames = new Set<string>();
  readonly macros = new Map<string, MacroStatement>();
  /** Options that the script has set, by their current spelling. */
  readonly options = new Map<
    string,
    { readonly value: number | string | readonly number[]; readonly range: SourceRange }
  >();
  readonly parameters = new Map<string, Parameter>();
  /** What `GetNumber` and `GetString` can see. */
  readonly labelledValues = new Map<string, number | string>();
  readonly trees = new Map<string, SyntaxTree>();
  /** The tables of numbers that were read, by path. */
  readonly tables = new Map<string, SourceFile>();
  /** Each folder that `CurrentDirectory` gave, with a file in it. */
  readonly namedFolders = new Map<string, string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly output: string[] = [];
  readonly observer: EvaluationObserver | undefined;
  readonly depths = { block: 0, call: 0, include: 0 };
  frame: Frame | undefined;
  entityCount = 0;
  randomState = 1;
  /** Set once statements of unknown effect were skipped: a missing name may be one of theirs. */
  incomplete = false;
  /** Set once a change to the geometry was skipped: the entities are not those that were meant. */
  geometryInDoubt = false;
  /** The first sign that the model is three-dimensional, with no base to mesh. */
  spatialNotice: Diagnostic | undefined;
  /** The keyword of the definition or operation under way. */
  keywordRange: SourceRange | undefined;
  private steps = 0;
  private checkpoint = CHECKPOINT_STEPS;
  private readonly reported = new Set<string>();

  constructor(
    readonly reader: FileReader,
    readonly settings: ReadSettings,
  ) {
    this.observer = settings.observer;
  }

  originOf(range: SourceRange): Origin {
    return { range, frame: this.frame, derived: false };
  }

  derivedOrigin(range: SourceRange): Origin {
    return { range, frame: this.frame, derived: true };
  }

  /** Reports each fault once, however often its statement runs. */
  report(
    code: DiagnosticCode,
    range: SourceRange,
    message: string,
    details: DiagnosticDetails = {},
  ): void {
    const place = code === "unsupported" ? message : `${range.start} ${range.file.path}`;
    if (this.reported.has(`${code} ${place}`)) return;
    const found = diagnostic(code, range, message, { frame: this.frame, ...details });
    // Warnings must not crowd out the errors, which decide whether a mesh is made.
    const room = LIMITS.diagnostics * (found.severity === "error" ? 2 : 1);
    if (this.reported.size >= room) return;
    this.reported.add(`${code} ${place}`);
    this.diagnostics.push(found);
  }

  fail(
    code: DiagnosticCode,
    range: SourceRange,
    message: string,
    details?: DiagnosticDetails,
  ): never {
    this.report(code, range, message, { ...details, severity: "error" });
    throw STATEMENT_FAILED;
  }

  /** Fails on a construct without which no right mesh can be made. */
  refuse(range: SourceRange, construct: string): never {
    this.incomplete = this.geometryInDoubt = true;
    this.fail("unsupported", range, `${construct} is not supported, so no mesh is made.`);
  }

  /** Fails on a three-dimensional construct. One notice stands for them all, once the run ends. */
  refuseSolid(range: SourceRange, construct: string): never {
    this.noteSolid(range, construct);
    throw STATEMENT_FAILED;
  }

  noteSolid(range: SourceRange, construct: string): void {
    const message = `${construct} makes this a three-dimensional model. Meshfront meshes planar ones, so there is no mesh; highlighting, hovers and navigation still work.`;
    this.noteSpatial(diagnostic("unsupported", range, message, { severity: "error" }));
  }

  noteSpatial(notice: Diagnostic): void {
    this.incomplete = this.geometryInDoubt = true;
    this.spatialNotice ??= notice;
  }

  /** After a failure the entities are not those that were meant, and would draw false complaints. */
  changingGeometry<Result>(change: () => Result): Result {
    try {
      return change();
    } catch (error) {
      this.incomplete = this.geometryInDoubt = true;
      throw error;
    }
  }

  exceed(range: SourceRange, message: string): never {
    this.incomplete = this.geometryInDoubt = true;
    this.diagnostics.push(diagnostic("limit-exceeded", range, message, { frame: this.frame }));
    throw SCRIPT_STOPPED;
  }

  /** Counts work, so that every script ends soon. */
  spend(steps: number, range: SourceRange): void {
    if ((this.steps += steps) <= this.checkpoint) return;
    if (this.settings.interrupted?.()) {
      this.incomplete = this.geometryInDoubt = true;
      throw SCRIPT_STOPPED;
    }
    this.checkpoint = Math.min(this.steps + CHECKPOINT_STEPS, LIMITS.steps);
    if (this.steps <= LIMITS.steps) return;
    const message = `The script has not ended after ${withCommas(LIMITS.steps)} steps.`;
    this.exceed(this.frame?.range ?? range, message);
  }

  /** Call before making a list of `length` items, of which `added` are new. */
  allowList(length: number, range: SourceRange, added = length): void {
    if (length > LIMITS.listLength) {
      this.exceed(range, `This list has more than ${withCommas(LIMITS.listLength)} items.`);
    }
    this.spend(added, range);
  }

  allowString(length: number, range: SourceRange): void {
    if (length > LIMITS.stringLength) {
      this.exceed(
        range,
        `This string has more than ${withCommas(LIMITS.stringLength)} characters.`,
      );
    }
    this.spend(length, range);
  }
}
