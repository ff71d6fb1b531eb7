/** A unit square whose first line sets its size, with its corners in the order given. */
export function square(firstLine = "h = 0.2;", corners = ["0, 0", "1, 0", "1, 1", "0, 1"]) {
  return [
    firstLine,
    ...corners.map((corner, index) => `Point(${index + 1}) = {${corner}, 0, h};`),
    "Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};",
    "Curve Loop(1) = {1:4};",
    "Plane Surface(1) = {1};",
    'Physical Curve("wall") = {1:4};',
    'Physical Surface("plate") = {1};',
    "",
  ].join("\n");
}
