import { branchesAt, passesThrough } from "./branches";
import type { Contact } from "./contacts";
import type { Curve, Vector } from "./curve";
import { signedCurvature } from "./measures";
import { Piece } from "./piece";
import { cross, distance, dot, norm } from "./vector";

/** At an end of either curve, a single point is always `touching`. */
export type IntersectionKind = "crossing" | "touching" | "overlap";

export interface Meeting {
  readonly kind: IntersectionKind;
  /** The point, or the middle of an overlap. */
  readonly point: Vector;
  /** The parameters at which it starts and ends on the first curve: equal but for an overlap. */
  readonly onFirst: readonly [number, number];
  /** The same two places on the second curve; they decrease if it runs the other way. */
  readonly onSecond: readonly [number, number];
}

/** Gathers the contacts of two curves, in order along the first, for as long as they stay together. */
export class ContactRun {
  private readonly head: Contact;
  private tail: Contact;
  /** The contact that stands for all, if the run proves to be a single point. */
  private best: Contact;
  private overlaps = false;

  constructor(
    private readonly first: Curve,
    private readonly second: Curve,
    /** The second curve is the first, further on. */
    private readonly isSelf: boolean,
    private readonly tolerance: number,
    contact: Contact,
  ) {
    this.head = this.tail = this.best = contact;
  }

  /** Takes the contact, unless the curves part before it. */
  extend(contact: Contact): boolean {
    if (!this.staysTogetherUntil(contact)) return false;
    this.overlaps ||= this.coincidesUntil(contact);
    const advantage = endCount(contact) - endCount(this.best);
    if (advantage > 0 || (advantage === 0 && contact.gap < this.best.gap)) this.best = contact;
    this.tail = contact;
    return true;
  }

  reaches(point: Vector): boolean {
    return distance(this.first.pointAt(this.tail.first), point) <= 2 * this.tolerance;
  }

  /** Nothing, if this is only a curve joining on to itself. */
  finish(): Meeting | undefined {
    const { head, tail, best } = this;
    if (this.overlaps) {
      return {
        kind: "overlap",
        point: this.first.pointAt((head.first + tail.first) / 2),
        onFirst: [head.first, tail.first],
        onSecond: [head.second, tail.second],
      };
    }
    if (this.isSelf && this.isOwnJoint()) return undefined;
    return {
      kind: endCount(best) === 0 && this.changesSides() ? "crossing" : "touching",
      point: this.first.pointAt(best.first),
      onFirst: [best.first, best.first],
      onSecond: [best.second, best.second],
    };
  }

  private staysTogetherUntil(next: Contact): boolean {
    const { first, second, tail, tolerance } = this;
    if (this.isSelf && next.first > Math.min(tail.second, next.second)) return false;
    const here = first.pointAt(tail.first);
    const reach = distance(here, first.pointAt(next.first)) + 4 * tolerance;
    const stretch = this.secondUntil(next);
    // The second curve may have gone all the way round between two neighbouring places.
    if (distance(here, second.pointAt(stretch.parameterAt(0.5))) > reach) return false;
    const middle = first.pointAt((tail.first + next.first) / 2);
    return distance(middle, second.pointAt(stretch.footOf(middle))) <= 3 * tolerance;
  }

  /** Tangent curves also stay within the tolerance for a while, but they bend differently. */
  private coincidesUntil(next: Contact): boolean {
    const stretch = this.secondUntil(next);
    if (stretch.chordLength <= 100 * this.tolerance) return false;
    const onFirst = (this.tail.first + next.first) / 2;
    const onSecond = stretch.footOf(this.first.pointAt(onFirst));
    const [along, otherAlong] = [
      this.first.derivativeAt(onFirst),
      this.second.derivativeAt(onSecond),
    ];
    const bend = signedCurvature(this.first, onFirst);
    const otherBend = Math.sign(dot(along, otherAlong)) * signedCurvature(this.second, onSecond);
    const slack = 1e-5 * Math.abs(bend) + 1e-7 / norm(along);
    // Lines cannot be tangent; curves that are parallel to rounding over the stretch are one.
    const parallel =
      Math.abs(cross(along, otherAlong)) * stretch.chordLength <=
      4 * this.tolerance * norm(along) * norm(otherAlong);
    return parallel && Math.abs(bend - otherBend) <= slack;
  }

  private secondUntil({ second }: Contact): Piece {
    const reached = this.tail.second;
    return new Piece(this.second, Math.min(reached, second), Math.max(reached, second));
  }

  private isOwnJoint(): boolean {
    const { first: curve, tail, tolerance } = this;
    if (endCount(this.best) === 2) return true;
    const here = curve.pointAt(tail.first);
    return [0.3, 0.6].every((fraction) => {
      const between = curve.pointAt(tail.first + fraction * (tail.second - tail.first));
      return distance(here, between) <= 100 * tolerance;
    });
  }

  private changesSides(): boolean {
    const { first, second, best } = this;
    return passesThrough([...branchesAt(first, best.first), ...branchesAt(second, best.second)]);
  }
}

function endCount({ first, second }: Contact): number {
  return Number(first === 0 || first === 1) + Number(second === 0 || second === 1);
}
