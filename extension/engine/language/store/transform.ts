/** Affine maps of space. A script may take entities out of the plane and bring them back. */

export interface Position {
  x: number;
  y: number;
  z: number;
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

export function mapDirection(map: Transform, { x, y, z }: Position): Position {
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
