import type { FieldContext } from "./context";
import { type Field, type FieldType, NO_SIZE } from "./field";

/** A type of field that has one size within some region and another outside it. */
export function twoSizeField(
  compile: (context: FieldContext, inside: number, outside: number) => Field,
): FieldType {
  return {
    sizeOptions: ["VIn", "VOut"],
    compile: (context) =>
      compile(context, context.number("VIn", NO_SIZE), context.number("VOut", NO_SIZE)),
  };
}
