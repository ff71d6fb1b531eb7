/** Models built directly, so that sizes are tested apart from the language. */
import { DEFAULT_OPTIONS, segment, SourceFile } from "../../extension/engine";

const file = new SourceFile("model.geo", "");

/** A range that says what it stands for. */
const range = (label) => ({ file, start: 0, end: 0, label });
export const origin = (label) => ({ range: range(label), frame: undefined, derived: false });

export const point = (tag, x, y, size) => ({ tag, x, y, size, origin: origin(`Point ${tag}`) });

export function curve(tag, start, end, more = {}) {
  const shape = segment(start, end);
  return {
    tag,
    shape,
    start,
    end,
    points: [start, end],
    factory: "built-in",
    origin: origin(`Curve ${tag}`),
    ...more,
  };
}

/** A curve of the given shape, with one size at both ends. */
export function shaped(shape, size, closed = false) {
  const [start, end] = [0, 1].map((at) =>
    point(101 + at, shape.pointAt(at).x, shape.pointAt(at).y, size),
  );
  return curve(101, start, closed ? start : end, { shape });
}

export function polygon(corners, size) {
  const points = corners.map(([x, y], at) => point(at + 1, x, y, size));
  return points.map((start, at) => curve(at + 1, start, points[(at + 1) % points.length]));
}

export const square = (size, low = 0, high = 1) =>
  polygon(
    [
      [low, low],
      [high, low],
      [high, high],
      [low, high],
    ],
    size,
  );

export function surface(tag, ...rings) {
  const loops = rings.map((curves) => ({
    curves: curves.map((each) => ({ curve: each, reversed: false })),
  }));
  return { tag, loops, embeddedPoints: [], embeddedCurves: [], origin: origin(`Surface ${tag}`) };
}

/** Fields are numbered from 1, and the last is the background field. */
export function model({ surfaces = [], curves = [], fields = [], options = {}, ...more }) {
  const byTag = (entities) => new Map(entities.map((entity) => [entity.tag, entity]));
  const all = [
    ...curves,
    ...surfaces.flatMap(({ loops }) =>
      loops.flatMap((loop) => loop.curves.map((each) => each.curve)),
    ),
  ];
  const definitions = fields.map(({ type, ...values }, at) => ({
    tag: at + 1,
    type,
    origin: origin(`Field ${at + 1}`),
    options: new Map(
      Object.entries(values).map(([name, value]) => [
        name,
        { value, range: range(`Field ${at + 1} ${name}`) },
      ]),
    ),
  }));
  return {
    files: [file],
    plane: { axes: "xy", offset: 0 },
    points: byTag(all.flatMap(({ points }) => points)),
    curves: byTag(all),
    surfaces: byTag(surfaces),
    physicalGroups: [],
    fields: byTag(definitions),
    backgroundField: definitions.at(-1),
    options: { ...DEFAULT_OPTIONS, ...options },
    optionRanges: {},
    ...more,
  };
}

export const formula = (F) => ({ type: "MathEval", F });
