import { distance, interpolate, type Vector } from "../../extension/engine";
import type { Camera } from "../scene/camera";

/** Wide strokes end out of sight. */
const BLEED_PIXELS = 8;
/** Corners closer together than this are drawn as one. */
const GRAIN_PIXELS = 0.75;

/** The stretches of a polyline that are in view, in pixels. */
export type Trace = readonly (readonly Vector[])[];

/** A canvas draws in 32-bit floats, so a path is cut to the view in doubles before it gets there. */
export function tracePath(path: Float64Array, camera: Camera): Trace {
  const runs: Vector[][] = [];
  let run: Vector[] | undefined;
  let from = camera.toPixel({ x: path[0], y: path[1] });
  for (let at = 2; at < path.length; at += 2) {
    const to = camera.toPixel({ x: path[at], y: path[at + 1] });
    if (at < path.length - 2 && distance(from, to) < GRAIN_PIXELS) continue;
    const [enter, leave] = visiblePart(from, to, camera);
    if (enter <= leave) {
      if (!run) runs.push((run = [interpolate(from, to, enter)]));
      run.push(interpolate(from, to, leave));
    }
    if (enter > leave || leave < 1) run = undefined;
    from = to;
  }
  return runs;
}

/** Liang and Barsky's clipping: the fractions of a segment between which it is in view. */
function visiblePart(from: Vector, to: Vector, { width, height }: Camera): [number, number] {
  const [enterX, leaveX] = withinBand(from.x, to.x, width);
  const [enterY, leaveY] = withinBand(from.y, to.y, height);
  return [Math.max(0, enterX, enterY), Math.min(1, leaveX, leaveY)];
}

function withinBand(from: number, to: number, size: number): [number, number] {
  const [low, high] = [-BLEED_PIXELS - from, size + BLEED_PIXELS - from];
  if (from === to) return low <= 0 && high >= 0 ? [0, 1] : [1, 0];
  const step = to - from;
  return step > 0 ? [low / step, high / step] : [high / step, low / step];
}

export interface Station extends Vector {
  /** The direction of travel, of length 1. */
  readonly heading: Vector;
  /** Of the whole stretch. */
  readonly length: number;
}

/** The place that is a share of the way along the longest stretch in view. */
export function stationOn(trace: Trace, share: number): Station | undefined {
  const lengths = trace.map((run) =>
    run.reduce((sum, corner, at) => sum + distance(corner, run[Math.max(0, at - 1)]), 0),
  );
  const length = Math.max(0, ...lengths);
  if (length === 0) return undefined;
  const run = trace[lengths.indexOf(length)];
  let left = share * length;
  for (let at = 1; at < run.length; at++) {
    const [from, to] = [run[at - 1], run[at]];
    const step = distance(from, to);
    if (left < step) {
      const heading = { x: (to.x - from.x) / step, y: (to.y - from.y) / step };
      return { ...interpolate(from, to, left / step), heading, length };
    }
    left -= step;
  }
  return undefined;
}
