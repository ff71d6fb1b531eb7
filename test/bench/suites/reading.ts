import { analyse, hasErrors, readModel } from "../../../extension/engine";
import { type Suite, warmMilliseconds } from "../measure";

const POINT_COUNTS = [50_000, 100_000, 200_000];

/** Every point and line spelt out, as a GIS exports them. */
function coastline(count) {
  const tags = Array.from({ length: count }, (_, index) => index + 1);
  const points = tags.map((tag) => {
    const angle = (2 * Math.PI * tag) / count;
    const radius =
      1000 + 100 * Math.sin(7 * angle) + 20 * Math.sin(131 * angle) + Math.sin(2003 * angle);
    const [x, y] = [Math.cos(angle), Math.sin(angle)].map((unit) => (radius * unit).toFixed(6));
    return `Point(${tag}) = {${x}, ${y}, 0, 5};`;
  });
  const lines = tags.map((tag) => `Line(${tag}) = {${tag}, ${(tag % count) + 1}};`);
  return `${points.join("\n")}\n${lines.join("\n")}
    Curve Loop(1) = {1:${count}}; Plane Surface(1) = {1};
    Physical Curve("coast") = {1:${count}}; Physical Surface("sea") = {1};`;
}

export const reading: Suite = {
  description: "Reading a coastline of points and lines, and reading and checking it",
  run: () =>
    POINT_COUNTS.map((count) => {
      const content = coastline(count);
      const reader = { read: () => ({ content }) };
      const time = (work) =>
        warmMilliseconds(
          () => {
            const { diagnostics } = work("coast.geo", reader);
            if (hasErrors(diagnostics)) throw new Error(diagnostics[0].message);
          },
          { warmUps: 0, runs: 3 },
        );
      return { Points: count, "Read ms": time(readModel), "Read and check ms": time(analyse) };
    }),
};
