import type { Dimension } from "../../model";
import type { FieldContext } from "./context";

/** What a field gives where it asks for nothing. Gmsh's value, since formulas can see it. */
export const NO_SIZE = 1e22;

/** Where its value is above `ceiling`, it may save time by giving any value from there up. */
export type Measure = (x: number, y: number, ceiling?: number) => number;

/** A value over the plane: a number where it is the same everywhere. */
export type Scalar = Measure | number;

/** The entity that is being meshed. */
export interface Site {
  readonly dimension: Dimension;
  readonly tag: number;
}

export type Field = (site: Site) => Scalar;

export interface FieldType {
  /** The options that hold sizes, and so can be to blame for a bad one. */
  readonly sizeOptions: readonly string[];
  /** An input that is not positive makes it so too, and is to blame. */
  readonly passesInputs?: boolean;
  /** How often one query reads each input, if more than once. */
  readonly readsPerQuery?: number;
  compile(context: FieldContext): Field;
}

export function asFunction(scalar: Scalar): Measure {
  return typeof scalar === "number" ? () => scalar : scalar;
}

/** A field made from others, and made anew only for a site where they differ. */
export function derive(inputs: readonly Field[], combine: (inputs: Scalar[]) => Scalar): Field {
  let last: { values: Scalar[]; result: Scalar } | undefined;
  return (site) => {
    const values = inputs.map((input) => input(site));
    if (!last?.values.every((value, index) => Object.is(value, values[index]))) {
      last = { values, result: combine(values) };
    }
    return last.result;
  };
}
