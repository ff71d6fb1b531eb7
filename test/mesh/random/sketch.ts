import fc from "fast-check";

export const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

export const decades = (min: number, max: number) => between(min, max).map((power) => 10 ** power);

export const polar = (radius: number, angle: number, [x, y] = [0, 0]) => [
  x + radius * Math.cos(angle),
  y + radius * Math.sin(angle),
];

/** Writes a script for a shape that is drawn from -1 to 1, at another scale and place. */
export class Sketch {
  readonly statements: string[] = [];
  private tag = 0;
  private readonly points = new Map<string, number>();

  constructor(private readonly frame: { scale: number; x: number; y: number }) {}

  point([u, v]: number[]) {
    const { scale, x, y } = this.frame;
    const place = `${x + scale * u}, ${y + scale * v}, 0`;
    if (!this.points.has(place)) this.points.set(place, this.define("Point", [place]));
    return this.points.get(place)!;
  }

  curve(kind: string, places: number[][]) {
    return this.define(
      kind,
      places.map((place) => this.point(place)),
    );
  }

  sides(corners: number[][]) {
    return corners.map((from, at) =>
      this.curve("Line", [from, corners[(at + 1) % corners.length]]),
    );
  }

  /** Three arcs, the first of which starts at this angle. */
  circle(centre: number[], radius: number, start = 0) {
    const ends = [0, 2.1, 4.2, 0].map((angle) => polar(radius, start + angle, centre));
    return [0, 1, 2].map((at) => this.curve("Circle", [ends[at], centre, ends[at + 1]]));
  }

  surface(...loops: number[][]) {
    return this.define(
      "Plane Surface",
      loops.map((curves) => this.define("Curve Loop", curves)),
    );
  }

  embed(kind: "Point" | "Curve", tag: number, surface: number) {
    this.statements.push(`${kind}{${tag}} In Surface{${surface}};`);
  }

  private define(kind: string, items: unknown[]) {
    this.statements.push(`${kind}(${++this.tag}) = {${items.join(", ")}};`);
    return this.tag;
  }
}
