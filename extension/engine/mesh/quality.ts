import type { Mesh } from "./mesh";

export const TRIANGLE_MEASURES = [
  "smallestAngle",
  "largestAngle",
  "shapeQuality",
  "radiusRatio",
  "skewness",
  "sizeRatio",
  "targetSize",
  "creationOrder",
] as const;
export type TriangleMeasure = (typeof TRIANGLE_MEASURES)[number];

export interface QualitySummary {
  /** In degrees. */
  readonly minAngle: number;
  readonly maxAngle: number;
  readonly percentAngles55to65: number;
  /** The share of triangle sides within a factor of 1.41 of the mean target size at their ends. */
  readonly percentEdgesOnTarget: number;
}

const DEGREES = 180 / Math.PI;

/** The figures of one triangle at a time. Side i is opposite corner i. */
class TriangleFigures {
  readonly nodes = new Uint32Array(3);
  readonly sides = new Float64Array(3);
  /** Falling as the angles grow, and far cheaper to find. */
  readonly cotangents = new Float64Array(3);
  doubleArea = 0.5;

  constructor(readonly mesh: Mesh) {}

  load(triangle: number): void {
    const { coordinates, triangles } = this.mesh;
    const { nodes, sides, cotangents } = this;
    const a = (nodes[0] = triangles[3 * triangle]);
    const b = (nodes[1] = triangles[3 * triangle + 1]);
    const c = (nodes[2] = triangles[3 * triangle + 2]);
    const abx = coordinates[2 * b] - coordinates[2 * a];
    const aby = coordinates[2 * b + 1] - coordinates[2 * a + 1];
    const bcx = coordinates[2 * c] - coordinates[2 * b];
    const bcy = coordinates[2 * c + 1] - coordinates[2 * b + 1];
    const cax = coordinates[2 * a] - coordinates[2 * c];
    const cay = coordinates[2 * a + 1] - coordinates[2 * c + 1];
    this.doubleArea = Math.abs(abx * bcy - aby * bcx);
    sides[0] = Math.sqrt(bcx * bcx + bcy * bcy);
    sides[1] = Math.sqrt(cax * cax + cay * cay);
    sides[2] = Math.sqrt(abx * abx + aby * aby);
    cotangents[0] = -(abx * cax + aby * cay) / this.doubleArea;
    cotangents[1] = -(bcx * abx + bcy * aby) / this.doubleArea;
    cotangents[2] = -(cax * bcx + cay * bcy) / this.doubleArea;
  }

  get smallestAngle(): number {
    return angleOf(Math.max(this.cotangents[0], this.cotangents[1], this.cotangents[2]));
  }

  get largestAngle(): number {
    return angleOf(Math.min(this.cotangents[0], this.cotangents[1], this.cotangents[2]));
  }

  /** Fan (2017), equation 2.2: 1 when equilateral, 0 when flat. */
  get shapeQuality(): number {
    return (2 * Math.sin(this.smallestAngle / DEGREES)) / Math.sqrt(3);
  }

  /** Twice the inradius over the circumradius: 1 when equilateral, 0 when flat. */
  get radiusRatio(): number {
    const { sides, doubleArea } = this;
    return (4 * doubleArea * doubleArea) / (this.perimeter * sides[0] * sides[1] * sides[2]);
  }

  /** Equiangular skewness: 0 when equilateral, 1 when flat. */
  get skewness(): number {
    return Math.max((this.largestAngle - 60) / 120, (60 - this.smallestAngle) / 60);
  }

  get sizeRatio(): number {
    return this.perimeter / 3 / this.targetSize;
  }

  get targetSize(): number {
    const { targetSizes } = this.mesh;
    const { nodes } = this;
    return (targetSizes[nodes[0]] + targetSizes[nodes[1]] + targetSizes[nodes[2]]) / 3;
  }

  /** A triangle is as old as its newest node. */
  get creationOrder(): number {
    const { creationOrder: order } = this.mesh;
    return Math.max(order[this.nodes[0]], order[this.nodes[1]], order[this.nodes[2]]);
  }

  private get perimeter(): number {
    return this.sides[0] + this.sides[1] + this.sides[2];
  }
}

function angleOf(cotangent: number): number {
  return DEGREES * Math.atan2(1, cotangent);
}

export function measureTriangles(mesh: Mesh, measure: TriangleMeasure): Float32Array {
  const figures = new TriangleFigures(mesh);
  const values = new Float32Array(mesh.triangles.length / 3);
  for (let triangle = 0; triangle < values.length; triangle++) {
    figures.load(triangle);
    values[triangle] = figures[measure];
  }
  return values;
}

export function summariseQuality(mesh: Mesh): QualitySummary {
  const figures = new TriangleFigures(mesh);
  const { nodes, sides, cotangents } = figures;
  const [cotangent55, cotangent65] = [55, 65].map((angle) => 1 / Math.tan(angle / DEGREES));
  const corners = mesh.triangles.length;
  let [sharpest, bluntest, nearSixty, onTarget] = [-Infinity, Infinity, 0, 0];
  for (let triangle = 0; triangle < corners / 3; triangle++) {
    figures.load(triangle);
    for (let corner = 0; corner < 3; corner++) {
      const cotangent = cotangents[corner];
      if (cotangent > sharpest) sharpest = cotangent;
      if (cotangent < bluntest) bluntest = cotangent;
      if (cotangent <= cotangent55 && cotangent >= cotangent65) nearSixty++;
      const ends =
        mesh.targetSizes[nodes[(corner + 1) % 3]] + mesh.targetSizes[nodes[(corner + 2) % 3]];
      const ratio = (2 * sides[corner]) / ends;
      if (ratio <= 1.41 && 1.41 * ratio >= 1) onTarget++;
    }
  }
  return {
    minAngle: angleOf(sharpest),
    maxAngle: angleOf(bluntest),
    percentAngles55to65: (100 * nearSixty) / corners,
    percentEdgesOnTarget: (100 * onTarget) / corners,
  };
}

/** Every measure of one triangle. */
export function measureTriangle(
  mesh: Mesh,
  triangle: number,
): Readonly<Record<TriangleMeasure, number>> {
  const figures = new TriangleFigures(mesh);
  figures.load(triangle);
  return figures;
}

export interface IrregularNodes {
  readonly nodes: Uint32Array;
  /** The number of edges at each of them. */
  readonly degrees: Uint32Array;
}

/** The inner nodes at which other than six edges meet. */
export function irregularNodes({ coordinates, triangles }: Mesh): IrregularNodes {
  const degrees = new Uint32Array(coordinates.length / 2);
  // Round an inner node each neighbour comes once before it and once after, and so cancels.
  const unpaired = new Uint32Array(degrees.length);
  for (let first = 0; first < triangles.length; first += 3) {
    const all = triangles[first] ^ triangles[first + 1] ^ triangles[first + 2];
    for (let corner = first; corner < first + 3; corner++) {
      degrees[triangles[corner]]++;
      unpaired[triangles[corner]] ^= all ^ triangles[corner];
    }
  }
  const nodes = degrees
    .map((_, node) => node)
    .filter((node) => degrees[node] !== 6 && unpaired[node] === 0);
  return { nodes, degrees: nodes.map((node) => degrees[node]) };
}
