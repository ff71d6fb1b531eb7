/** How an extrusion moves, and the curve that each point draws on the way. */
import { circularArc } from "../../geometry";
import type { Context } from "../evaluate/context";
import { numericOption } from "../evaluate/options";
import type { StoredCurve, StoredPoint } from "../store/store";
import {
  compose,
  IDENTITY,
  magnitude,
  mapPosition,
  minus,
  outer,
  radialOffset,
  rotation,
  times,
  translation,
  type Axis,
  type Position,
  type Transform,
} from "../store/transform";
import type { Operation } from "../syntax/tree";
import type { Builder } from "./builder";
import { axisAt, evaluateParameters, positionAt } from "./parameters";

const FULL_TURN = 2 * Math.PI * (1 - 1e-12);
const HALF_TURN = Math.PI * (1 + 1e-12);

/** A translation, a rotation, or both at once. */
export class Motion {
  constructor(
    private readonly shift: Position,
    readonly axis?: Axis,
    private readonly angle = 0,
  ) {}

  /** The transform after a fraction of the way. */
  at(fraction: number): Transform {
    const shifted = translation(times(this.shift, fraction));
    return this.axis ? compose(rotation(this.axis, this.angle * fraction), shifted) : shifted;
  }

  get isFullTurn(): boolean {
    return Math.abs(this.angle) >= FULL_TURN && magnitude(this.shift) === 0;
  }

  /** Whether a point stays where it is, as one on the axis does. */
  spares(point: Position): boolean {
    if (magnitude(this.shift) > 0) return false;
    if (!this.axis || this.angle === 0) return true;
    const scale = magnitude(point) + magnitude(this.axis.through);
    return magnitude(radialOffset(this.axis, point)) <= 1e-10 * scale;
  }

  trace(builder: Builder, start: StoredPoint, end: StoredPoint): StoredCurve {
    const { axis, angle } = this;
    if (!axis) return builder.curve({ type: "Line" }, [start, end]);
    if (magnitude(this.shift) > 0) return this.traceHelix(builder, start, end);
    const radial = radialOffset(axis, start);
    const centre = minus(start, radial);
    if (!builder.isBuiltIn) {
      const shape = circularArc(
        { x: 0, y: 0 },
        1,
        0,
        this.isFullTurn ? Math.sign(angle) * 2 * Math.PI : angle,
      );
      const placement = {
        x: radial,
        y: outer(axis.direction, radial),
        z: axis.direction,
        shift: centre,
      };
      return builder.curve({ type: "Placed", shape, placement }, [start, end]);
    }
    if (Math.abs(angle) > HALF_TURN) {
      const message =
        "The built-in factory turns by Pi at most in one Extrude. Take several steps.";
      builder.context.fail("bad-arc", builder.range, message);
    }
    const normal = times(axis.direction, Math.sign(angle));
    return builder.curve({ type: "Circle", normal }, [
      start,
      builder.point(centre, start.size),
      end,
    ]);
  }

  private traceHelix(builder: Builder, start: StoredPoint, end: StoredPoint): StoredCurve {
    const spans = numericOption(builder.context, "Geometry.ExtrudeSplinePoints");
    const points = [start];
    for (let span = 1; span < spans; span++)
      points.push(builder.point(mapPosition(this.at(span / spans), start), start.size));
    return builder.curve({ type: "Spline" }, [...points, end]);
  }
}

export function evaluateMotion(context: Context, node: Operation): Motion {
  const { parameters, keyword, blocks } = node;
  if (parameters.length === 0)
    context.refuse(keyword.range, "Extrude along normals, which makes a boundary layer,");
  if (parameters[0].range.start > blocks[0].range.start)
    context.refuseSolid(keyword.range, "Extrude along a wire");
  const form = "{dx, dy, dz}, {{axis}, {point}, angle} or {{dx, dy, dz}, {axis}, {point}, angle}";
  const numbers = evaluateParameters(context, node, [3, 7, 10], form);
  if (numbers.length === 3) return new Motion(positionAt(numbers, 0));
  const first = numbers.length - 7;
  const shift = first > 0 ? positionAt(numbers, 0) : IDENTITY.shift;
  return new Motion(shift, axisAt(context, node, numbers, first), numbers[first + 6]);
}
