import { NO_SIDE, Sides } from "../../formats/view/sides";
import type { Vector } from "../../geometry";
import type { Mesh } from "../../mesh";
import type { StudyFrame } from "../problem/frame";
import { CENTROID, type Rule } from "./quadrature";

/** A mesh's triangles as control volumes, in a frame. Side 3c + i belongs to cell c. */
export class Volumes {
  readonly count: number;
  /** For each side, the same edge in the cell across it, or NO_SIDE. */
  readonly twins: Int32Array;
  private readonly sides: Sides;
  private readonly coordinates: Float64Array;

  constructor(
    mesh: Mesh,
    readonly frame: StudyFrame,
  ) {
    const { origin, unit } = frame;
    const sides = (this.sides = new Sides(mesh));
    this.count = mesh.triangles.length / 3;
    this.coordinates = mesh.coordinates.map(
      (value, at) => (value - (at % 2 === 0 ? origin.x : origin.y)) / unit,
    );
    this.twins = new Int32Array(3 * this.count).map((_, side) =>
      sides.between(sides.to(side), sides.from(side)),
    );
  }

  isOnBoundary(side: number): boolean {
    return this.twins[side] === NO_SIDE;
  }

  pointOf(side: number, { along, across }: Rule[number]): Vector {
    const { coordinates, sides } = this;
    const start = 2 * sides.from(side);
    const end = 2 * sides.to(side);
    const apex = 2 * sides.from(side % 3 === 0 ? side + 2 : side - 1);
    const x = coordinates[start];
    const y = coordinates[start + 1];
    return {
      x: x + along * (coordinates[end] - x) + across * (coordinates[apex] - x),
      y: y + along * (coordinates[end + 1] - y) + across * (coordinates[apex + 1] - y),
    };
  }

  centroidOf(cell: number): Vector {
    return this.pointOf(3 * cell, CENTROID[0]);
  }

  /** Outward, and as long as the side. */
  normalOf(side: number): Vector {
    const { coordinates, sides } = this;
    const start = 2 * sides.from(side);
    const end = 2 * sides.to(side);
    return {
      x: coordinates[end + 1] - coordinates[start + 1],
      y: coordinates[start] - coordinates[end],
    };
  }

  areaOf(cell: number): number {
    const first = this.normalOf(3 * cell);
    const second = this.normalOf(3 * cell + 1);
    return (first.x * second.y - first.y * second.x) / 2;
  }
}
