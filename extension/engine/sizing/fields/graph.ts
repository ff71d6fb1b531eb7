import { type Diagnostic, diagnostic, DiagnosticError } from "../../diagnostic";
import type { FieldDefinition, ModelCurve } from "../../model";
import type { SourceRange } from "../../source";
import type { FieldSource } from "../sources/source";
import { FieldContext, type FieldHost, type FieldLinker } from "./context";
import { asFunction, type Field, NO_SIZE, type Site } from "./field";
import { FIELD_TYPES } from "./registry";

const DEPTH_LIMIT = 200;
const EVALUATION_LIMIT = 20_000;

interface CompiledField {
  readonly context: FieldContext;
  readonly field: Field;
  readonly inputs: readonly CompiledField[];
  /** How many fields one query evaluates. Shared inputs can make this grow exponentially. */
  readonly evaluations: number;
}

/** The fields that the background field draws on, compiled. */
export class FieldGraph implements FieldLinker {
  readonly warnings: Diagnostic[] = [];
  readonly sources: FieldSource[] = [];
  readonly dividedByTurning = new Set<ModelCurve>();
  readonly background: Field;
  private readonly compiled = new Map<FieldDefinition, CompiledField>();
  private readonly underWay: FieldDefinition[] = [];

  constructor(readonly host: FieldHost) {
    const root = host.model.backgroundField;
    this.background = root ? this.link(root, root.origin.range) : () => NO_SIZE;
  }

  link(definition: FieldDefinition, range: SourceRange): Field {
    const known = this.compiled.get(definition);
    if (known) return known.field;
    if (this.underWay.includes(definition)) {
      const cycle = [...this.underWay.slice(this.underWay.indexOf(definition)), definition];
      const message = `Field ${definition.tag} depends on itself: ${cycle.map(({ tag }) => tag).join(" → ")}.`;
      throw new DiagnosticError(diagnostic("bad-size", range, message));
    }
    if (this.underWay.push(definition) > DEPTH_LIMIT) {
      const message = `Fields refer to each other more than ${DEPTH_LIMIT} deep.`;
      throw new DiagnosticError(diagnostic("limit-exceeded", range, message));
    }
    const compiled = this.compile(definition);
    this.underWay.pop();
    this.compiled.set(definition, compiled);
    return compiled.field;
  }

  /** The field, and the option of it, that gave the background field its bad value at a place. */
  blame(
    root: FieldDefinition,
    site: Site,
    x: number,
    y: number,
  ): { tag: number; range: SourceRange } {
    const { context, inputs } = this.compiled.get(root) ?? this.compile(root);
    const type = FIELD_TYPES.get(root.type);
    const guilty = inputs.find(({ field }) => {
      const value = asFunction(field(site))(x, y);
      return Number.isNaN(value) || (type?.passesInputs && value <= 0);
    });
    if (guilty) return this.blame(guilty.context.definition, site, x, y);
    const option = type?.sizeOptions.find((name) => {
      const value = root.options.get(name)?.value;
      return value !== undefined && !(Number(value) > 0);
    });
    return { tag: root.tag, range: context.rangeOf(option ?? "") };
  }

  private compile(definition: FieldDefinition): CompiledField {
    const { tag, type, origin } = definition;
    const context = new FieldContext(definition, this);
    const field = FIELD_TYPES.get(type)?.compile(context);
    if (!field) {
      const message = `${type} fields are not supported, so field ${tag} has no effect on sizes.`;
      context.warn(diagnostic("unsupported", origin.range, message));
    }
    const inputs = context.inputs.flatMap((input) => this.compiled.get(input) ?? []);
    const reads = FIELD_TYPES.get(type)?.readsPerQuery ?? 1;
    const evaluations = inputs.reduce((sum, input) => sum + reads * input.evaluations, 1);
    if (evaluations > EVALUATION_LIMIT) {
      const message = `Field ${tag} takes more than ${EVALUATION_LIMIT} field evaluations for each size.`;
      throw new DiagnosticError(diagnostic("limit-exceeded", origin.range, message));
    }
    return { context, field: field ?? (() => NO_SIZE), inputs, evaluations };
  }
}
