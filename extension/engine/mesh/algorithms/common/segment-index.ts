import type { OutlinedSurface } from "../../boundary/conform";
import { IntegerList } from "../../triangulation/arrays";
import { centreHeight } from "../../triangulation/bisector";
import { orientation } from "../../triangulation/predicates";
import { NONE } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { Background } from "./background";
import { CircleIndex } from "./circle-index";

/** Numbered segments between vertices, found by their diametral circles. */
export class SegmentIndex {
  private readonly ends = new IntegerList();
  private readonly circles: CircleIndex;
  /** Covers the rounding of a middle. */
  private readonly slack: number;

  constructor(
    private readonly mesh: Triangulation,
    { bounds, finest }: Background,
  ) {
    this.circles = new CircleIndex(bounds);
    this.slack = finest;
  }

  get count(): number {
    return this.ends.length / 2;
  }

  from(segment: number): number {
    return this.ends.items[2 * segment];
  }

  to(segment: number): number {
    return this.ends.items[2 * segment + 1];
  }

  /** Adds the next segment or changes an old one. */
  set(segment: number, from: number, to: number): void {
    const { ends, mesh } = this;
    while (ends.length < 2 * segment + 2) ends.push(NONE);
    ends.items[2 * segment] = from;
    ends.items[2 * segment + 1] = to;
    const x = (mesh.coordinates[2 * from] + mesh.coordinates[2 * to]) / 2;
    const y = (mesh.coordinates[2 * from + 1] + mesh.coordinates[2 * to + 1]) / 2;
    const radius = Math.sqrt(mesh.squaredDistance(from, to)) / 2;
    this.circles.set(segment, x, y, radius + this.slack);
  }

  /** At least the segments within `reach` of a vertex. The next search reuses the list. */
  near(vertex: number, reach: number): IntegerList {
    const { coordinates } = this.mesh;
    return this.circles.search(coordinates[2 * vertex], coordinates[2 * vertex + 1], reach);
  }

  /** A segment that crosses the way from `vertex` to a or to b, or NONE. */
  crossing(vertex: number, a: number, b: number): number {
    const { mesh } = this;
    const farthest = Math.max(mesh.squaredDistance(vertex, a), mesh.squaredDistance(vertex, b));
    const near = this.near(vertex, Math.sqrt(farthest));
    for (let index = 0; index < near.length; index++) {
      const segment = near.items[index];
      if (this.crosses(segment, vertex, a) || this.crosses(segment, vertex, b)) return segment;
    }
    return NONE;
  }

  /** Another segment that this one would meet or sweep over if it bent through `vertex`, or NONE. */
  obstacle(segment: number, vertex: number): number {
    const { mesh } = this;
    const a = this.from(segment);
    const b = this.to(segment);
    if (orientation(mesh.coordinates, a, b, vertex) === 0) return NONE;
    const farthest = Math.max(mesh.squaredDistance(vertex, a), mesh.squaredDistance(vertex, b));
    const near = this.near(vertex, Math.sqrt(farthest));
    for (let index = 0; index < near.length; index++) {
      const other = near.items[index];
      if (other !== segment && this.meetsTriangle(other, a, b, vertex)) return other;
    }
    return NONE;
  }

  distanceTo(segment: number, vertex: number): number {
    const { coordinates } = this.mesh;
    const from = 2 * this.from(segment);
    const to = 2 * this.to(segment);
    const dx = coordinates[to] - coordinates[from];
    const dy = coordinates[to + 1] - coordinates[from + 1];
    const x = coordinates[2 * vertex] - coordinates[from];
    const y = coordinates[2 * vertex + 1] - coordinates[from + 1];
    const share = Math.max(0, Math.min((x * dx + y * dy) / (dx * dx + dy * dy), 1));
    return Math.sqrt((x - share * dx) ** 2 + (y - share * dy) ** 2);
  }

  /** Whether a segment and the way from a to b cross at a point that is inside both. */
  crosses(segment: number, a: number, b: number): boolean {
    const { coordinates } = this.mesh;
    const from = this.from(segment);
    const to = this.to(segment);
    if (from === a || from === b || to === a || to === b || from === to) return false;
    return (
      orientation(coordinates, from, to, a) * orientation(coordinates, from, to, b) < 0 &&
      orientation(coordinates, a, b, from) * orientation(coordinates, a, b, to) < 0
    );
  }

  /** Whether a segment that does not cross from a to b has more than those two in a closed triangle. */
  private meetsTriangle(segment: number, a: number, b: number, c: number): boolean {
    const { coordinates } = this.mesh;
    const from = this.from(segment);
    const to = this.to(segment);
    const outside = -orientation(coordinates, a, b, c);
    const isInside = (end: number): boolean =>
      end !== a &&
      end !== b &&
      orientation(coordinates, a, b, end) !== outside &&
      orientation(coordinates, b, c, end) !== outside &&
      orientation(coordinates, c, a, end) !== outside;
    const touchesTip =
      orientation(coordinates, from, to, c) === 0 && centreHeight(coordinates, from, to, c) < 0;
    if (touchesTip || isInside(from) || isInside(to)) return true;
    return this.crosses(segment, c, a) || this.crosses(segment, c, b);
  }
}

/** An index of an outline's chords under their own numbers. */
export function indexChords(
  { mesh, outline }: OutlinedSurface,
  background: Background,
): SegmentIndex {
  const index = new SegmentIndex(mesh, background);
  outline.chords.forEach(({ from, to }, segment) => index.set(segment, from, to));
  return index;
}
