import { asFunction, derive, type FieldType, NO_SIZE } from "./field";

export const threshold: FieldType = {
  sizeOptions: ["SizeMin", "SizeMax"],
  compile(context) {
    const near = context.number("DistMin", 1);
    const far = context.number("DistMax", 10);
    const nearSize = context.number("SizeMin", 0.1);
    const farSize = context.number("SizeMax", 1);
    const sigmoid = context.number("Sigmoid", 0) !== 0;
    const stops = context.number("StopAtDistMax", 0) !== 0;
    const ceiling = far > near && far > 0 ? far : Infinity;
    return derive([context.input("InField")], ([input]) => {
      const distanceAt = asFunction(input);
      return (x, y) => {
        const beyond = distanceAt(x, y, ceiling) - near;
        const ramp = beyond === 0 ? 0 : Math.min(Math.max(beyond / (far - near), 0), 1);
        if (stops && ramp === 1) return NO_SIZE;
        const weight = sigmoid ? 1 / (1 + Math.exp(6 - 12 * ramp)) : ramp;
        return nearSize * (1 - weight) + farSize * weight;
      };
    });
  },
};
