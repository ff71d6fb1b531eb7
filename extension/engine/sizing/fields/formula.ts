import { diagnostic, DiagnosticError } from "../../diagnostic";
import { type Binding, compileExpression, namesIn } from "../expression/compile";
import { ExpressionError, parseExpression } from "../expression/syntax";
import type { FieldContext } from "./context";
import { derive, type Field, type FieldType, type Scalar } from "./field";
import { alongPlaneAxes } from "./space";

const SIGNED_BASE =
  "In a field's formula, Gmsh reads -a^b as (-a)^b, and so does Meshfront. " +
  "Write -(a^b) or (-a)^b to say which you mean.";

export const mathEval: FieldType = {
  sizeOptions: ["F"],
  compile: (context) => formulaField(context, "F"),
};

/** The value of the formula that an option holds. */
export function formulaField(context: FieldContext, option: string): Field {
  try {
    return compileFormula(context, option);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const place = `at character ${error.offset + 1}`;
    const message = `The formula ${context.name(option)} has a fault ${place}: ${error.message}.`;
    throw new DiagnosticError(diagnostic("syntax", context.rangeOf(option), message));
  }
}

function compileFormula(context: FieldContext, option: string): Field {
  const { expression, hasSignedBase } = parseExpression(context.text(option));
  if (hasSignedBase) context.warn(diagnostic("bad-value", context.rangeOf(option), SIGNED_BASE));

  const { plane } = context.model;
  const [first, second, normal] = alongPlaneAxes(plane, ["x", "y", "z"]);
  const fieldNames = [...namesIn(expression)].filter((name) => /^F\d+$/.test(name));
  const inputs = fieldNames.map((name) => context.input(option, Number(name.slice(1))));

  function compileWith(values: Scalar[]): Scalar {
    const bindings = new Map<string, Binding>(fieldNames.map((name, at) => [name, values[at]]));
    bindings.set(first, "x").set(second, "y").set(normal, plane.offset);
    return compileExpression(expression, bindings);
  }
  // Unknown names are to be reported now, and not when the field is first used.
  compileWith(inputs.map(() => 1));
  return derive(inputs, compileWith);
}
