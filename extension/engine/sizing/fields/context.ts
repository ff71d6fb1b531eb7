import { type Diagnostic, diagnostic, DiagnosticError } from "../../diagnostic";
import type { Bounds, Vector } from "../../geometry";
import type { FieldDefinition, Model, ModelCurve } from "../../model";
import type { SourceRange } from "../../source";
import type { FieldSource, Source } from "../sources/source";
import type { Field } from "./field";

/** What fields may ask of the sizing that they are part of. */
export interface FieldHost {
  readonly model: Model;
  /** The box around all points and curves, and its diagonal. */
  readonly bounds: Bounds;
  readonly diagonal: number;
  /** Not to be asked while compiling, or while giving a curve its size. */
  nodesOf(curve: ModelCurve): readonly Vector[];
}

export interface FieldLinker {
  readonly host: FieldHost;
  readonly warnings: Diagnostic[];
  readonly sources: FieldSource[];
  readonly dividedByTurning: Set<ModelCurve>;
  /** Compiles a field that is named at `range`. */
  link(definition: FieldDefinition, range: SourceRange): Field;
}

/** One field's view of its own options, the model and the other fields. */
export class FieldContext {
  /** The fields that this one has asked for. */
  readonly inputs: FieldDefinition[] = [];
  readonly model: Model;
  readonly bounds: Bounds;
  readonly diagonal: number;
  /** Those of all the fields in use. */
  readonly sources: readonly Source[];

  constructor(
    readonly definition: FieldDefinition,
    private readonly linker: FieldLinker,
  ) {
    this.model = linker.host.model;
    this.bounds = linker.host.bounds;
    this.diagonal = linker.host.diagonal;
    this.sources = linker.sources;
  }

  nodesOf(curve: ModelCurve): readonly Vector[] {
    return this.linker.host.nodesOf(curve);
  }

  /** Where an option is set, or else where the field is declared. */
  rangeOf(option: string): SourceRange {
    return this.definition.options.get(option)?.range ?? this.definition.origin.range;
  }

  warn(warning: Diagnostic): void {
    this.linker.warnings.push({ ...warning, severity: "warning" });
  }

  /** Points out a place with sizes of its own, which scattered samples could miss. */
  addSource(source: Source): void {
    this.linker.sources.push({ ...source, field: this.definition.tag });
  }

  /** Adds the part of a box that lies within the model's, since files write huge sides for none. */
  addBox(box: Bounds, size: number): void {
    const minX = Math.max(box.minX, this.bounds.minX);
    const minY = Math.max(box.minY, this.bounds.minY);
    const maxX = Math.min(box.maxX, this.bounds.maxX);
    const maxY = Math.min(box.maxY, this.bounds.maxY);
    if (minX <= maxX && minY <= maxY) this.addSource({ kind: "box", minX, minY, maxX, maxY, size });
  }

  divideByTurning(curve: ModelCurve): void {
    this.linker.dividedByTurning.add(curve);
  }

  has(option: string): boolean {
    return this.definition.options.has(option);
  }

  positive(option: string, fallback: number): number {
    const value = this.number(option, fallback);
    if (value > 0 && value < Infinity) return value;
    throw this.badValue(option, "a positive number");
  }

  numbers(option: string): number[] {
    const value = this.definition.options.get(option)?.value ?? [];
    if (typeof value === "string") throw this.badValue(option, "a list of numbers");
    return [value].flat();
  }

  number(option: string, fallback: number): number {
    const value = this.definition.options.get(option)?.value ?? fallback;
    if (typeof value === "number") return value;
    if (typeof value === "object" && value.length === 1) return value[0];
    throw this.badValue(option, "a number");
  }

  /** The options named like `XCenter`, `YCenter` and `ZCenter`. */
  triple(suffix: string, fallback = [0, 0, 0]): number[] {
    return ["X", "Y", "Z"].map((axis, index) => this.number(axis + suffix, fallback[index]));
  }

  text(option: string): string {
    const value = this.definition.options.get(option)?.value;
    if (value === undefined || typeof value === "object") throw this.badValue(option, "a string");
    return String(value);
  }

  /** The members of `known` that an option lists. As in Gmsh, the others are passed over. */
  listed<T>(option: string, noun: string, known: ReadonlyMap<number, T>): T[] {
    const tags = [...new Set(this.numbers(option).map((tag) => Math.abs(Math.trunc(tag))))];
    const missing = tags.find((tag) => !known.has(tag));
    if (missing !== undefined) {
      const message = `${noun} ${missing} is not defined, so ${this.name(option)} goes without it.`;
      this.warn(diagnostic("undefined-entity", this.rangeOf(option), message));
    }
    return tags.flatMap((tag) => known.get(tag) ?? []);
  }

  /** The field whose tag an option holds or, in a formula, mentions. */
  input(option: string, tag = this.number(option, NaN)): Field {
    if (Number.isNaN(tag)) throw this.badValue(option, "the tag of another field");
    const definition = this.model.fields.get(Math.trunc(tag));
    if (!definition) {
      const message = `${this.name(option)} refers to field ${tag}, which is not defined.`;
      throw new DiagnosticError(diagnostic("undefined-entity", this.rangeOf(option), message));
    }
    this.inputs.push(definition);
    return this.linker.link(definition, this.rangeOf(option));
  }

  /** The fields that an option lists. A field that lists itself adds nothing by it. */
  inputList(option: string): Field[] {
    return this.listed(option, "Field", this.model.fields)
      .filter(({ tag }) => tag !== this.definition.tag)
      .map(({ tag }) => this.input(option, tag));
  }

  name(option: string): string {
    return `Field[${this.definition.tag}].${option}`;
  }

  badValue(option: string, wanted: string): DiagnosticError {
    const message = `${this.name(option)} must be set to ${wanted}.`;
    return new DiagnosticError(diagnostic("bad-value", this.rangeOf(option), message));
  }
}
