import { asFunction, derive, type FieldType, NO_SIZE, type Scalar } from "./field";

/** With `sign` 1 the least of the listed fields, and with -1 the greatest. */
function extreme(sign: 1 | -1): FieldType {
  function combine(inputs: Scalar[]): Scalar {
    if (inputs.length <= 1) return inputs.at(0) ?? NO_SIZE;
    if (inputs.every((input) => typeof input === "number")) {
      return sign * Math.min(...inputs.map((input) => sign * input));
    }
    const functions = inputs.map(asFunction);
    return (x, y) => {
      let least = Infinity;
      for (let index = 0; index < functions.length; index++) {
        least = Math.min(least, sign * functions[index](x, y));
      }
      return sign * least;
    };
  }
  return {
    sizeOptions: [],
    passesInputs: true,
    compile: (context) => derive(context.inputList("FieldsList"), combine),
  };
}

export const minimum = extreme(1);
export const maximum = extreme(-1);
