import { type Diagnostic, diagnostic, DiagnosticError } from "../../diagnostic";
import type { Bounds } from "../../geometry";
import type { FieldDefinition, Model } from "../../model";
import type { SourceRange } from "../../source";
import type { Field } from "./field";

export interface FieldLinker {
  readonly model: Model;
  readonly warnings: Diagnostic[];
  readonly spots: Bounds[];
  /** Compiles a field that is named at `range`. */
  link(definition: FieldDefinition, range: SourceRange): Field;
}

/** One field's view of its own options, the model and the other fields. */
export class FieldContext {
  /** The fields that this one has asked for. */
  readonly inputs: FieldDefinition[] = [];
  readonly model: Model;

  constructor(
    readonly definition: FieldDefinition,
    private readonly linker: FieldLinker,
  ) {
    this.model = linker.model;
  }

  /** Where an option is set, or else where the field is declared. */
  rangeOf(option: string): SourceRange {
    return this.definition.options.get(option)?.range ?? this.definition.origin.range;
  }

  warn(warning: Diagnostic): void {
    this.linker.warnings.push({ ...warning, severity: "warning" });
  }

  /** Points out a region with sizes of its own, which scattered samples could miss. */
  markSpot(spot: Bounds): void {
    this.linker.spots.push(spot);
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
    const value = this.definition.options.get(option)?.value ?? [];
    if (typeof value === "string") throw this.badValue(option, "a list of tags");
    const tags = [...new Set([value].flat().map((tag) => Math.abs(Math.trunc(tag))))];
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
