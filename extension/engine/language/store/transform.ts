/** Affine maps of space. A script may take entities out of the plane and bring them back. */

export interface Position {
  x: number;
  y: number;
  z: number;
}

export interface Axis {
  /** A unit vector. */
  readonly direction: Position;
  readonly through: Position;
}

/** Where the three unit vectors go, and where the origin goes. */
export interface Transform {
  readonly x: Position;
  readonly y: Position;
  readonly z: Position;
  readonly shift: Position;
}

export const IDENTITY: Transform = {
  x: { x: 1, y: 0, z: 0 },
  y: { x: 0, y: 1, z: 0 },
  z: { x: 0, y: 0, z: 1 },
  shift: { x: 0, y: 0, z: 0 },
};

export function translation(shift: Position): Transform {
  return { ...IDENTITY, shift };
}

function mapDirection(map: Transform, { x, y, z }: Position): Position {
  return {
    x: map.x.x * x + map.y.x * y + map.z.x * z,
    y: map.x.y * x + map.y.y * y + map.z.y * z,
    z: map.x.z * x + map.y.z * y + map.z.z * z,
  };
}

export function mapPosition(map: Transform, position: Position): Position {
  const { x, y, z } = mapDirection(map, position);
  return { x: x + map.shift.x, y: y + map.shift.y, z: z + map.shift.z };
}

export function compose(first: Transform, second: Transform): Transform {
  return {
    x: mapDirection(second, first.x),
    y: mapDirection(second, first.y),
    z: mapDirection(second, first.z),
    shift: mapPosition(second, first.shift),
  };
}

/** By the right-hand rule. */
export function rotation({ direction: axis, through }: Axis, angle: number): Transform {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  return about(through, (unit) => {
    const along = times(axis, inner(axis, unit));
    return plus(along, plus(times(minus(unit, along), cosine), times(outer(axis, unit), sine)));
  });
}

/** From the nearest place on the axis to `position`. */
export function radialOffset({ direction, through }: Axis, position: Position): Position {
  const offset = minus(position, through);
  return minus(offset, times(direction, inner(direction, offset)));
}

export function dilation(centre: Position, factors: Position): Transform {
  return about(centre, (unit) => times(unit, inner(unit, factors)));
}

/** In the plane where `normal` · p + `offset` = 0. */
export function reflection(normal: Position, offset: number): Transform {
  const square = inner(normal, normal);
  return about(times(normal, -offset / square), (unit) =>
    minus(unit, times(normal, (2 * inner(normal, unit)) / square)),
  );
}

function about(centre: Position, image: (unit: Position) => Position): Transform {
  const linear = { ...IDENTITY, x: image(IDENTITY.x), y: image(IDENTITY.y), z: image(IDENTITY.z) };
  return { ...linear, shift: minus(centre, mapDirection(linear, centre)) };
}

export function plus(a: Position, b: Position): Position {
  return { x: a.x + b.x, y: a.y + b.y, z: a.z + b.z };
}

export function minus(a: Position, b: Position): Position {
  return { x: a.x - b.x, y: a.y - b.y, z: a.z - b.z };
}

export function times({ x, y, z }: Position, factor: number): Position {
  return { x: x * factor, y: y * factor, z: z * factor };
}

export function inner(a: Position, b: Position): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function outer(a: Position, b: Position): Position {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function magnitude({ x, y, z }: Position): number {
  return Math.sqrt(x * x + y * y + z * z);
}

export function separation(a: Position, b: Position): number {
  return magnitude(minus(a, b));
}
