/** The constrained Delaunay triangulation of points and segments. */
import { Cavity } from "./cavity";
import { restoreDelaunay } from "./delaunay";
import { locate } from "./locate";
import { findEdge, type Obstacle, recoverSegment } from "./recover-segment";
import { firstEdge, NONE, triangleOf } from "./topology";
import { Triangulation } from "./triangulation";

/** Segment s has wall 2s on its left and wall 2s + 1 on its right. */
export interface Segment {
  readonly from: number;
  readonly to: number;
  /** The domain lies on one side only. False for an embedded segment. */
  readonly bounding: boolean;
}

export interface Conflict {
  readonly segment: number;
  readonly obstacle: Obstacle;
}

/** A triangulation that still fills a frame around the domain. */
export interface FramedTriangulation {
  readonly mesh: Triangulation;
  /** 1 for each triangle of the domain. */
  readonly inside: Uint8Array;
}

export function segmentOfWall(wall: number): number {
  return wall >> 1;
}

const FRAME_CORNERS = 4;

/**
 * Triangulates distinct points, which become pinned vertices under their own indices, and distinct
 * segments between them. Returns the conflicts instead if segments meet other than at their ends.
 */
export function triangulate(
  coordinates: readonly number[],
  segments: readonly Segment[],
): FramedTriangulation | Conflict[] {
  const count = coordinates.length / 2;
  const mesh = new Triangulation(count + FRAME_CORNERS, 2 * segments.length + 1);
  for (let point = 0; point < count; point++) {
    mesh.pinned[mesh.addVertex(coordinates[2 * point], coordinates[2 * point + 1])] = 1;
  }
  addFrame(mesh, 2 * segments.length);
  insertCoarseToFine(mesh, count);

  const conflicts = recoverSegments(mesh, segments);
  if (conflicts.length > 0) return conflicts;
  segments.forEach(({ from, to }, segment) => {
    const edge = findEdge(mesh, from, to);
    mesh.wallEdges[2 * segment] = edge;
    mesh.wallEdges[2 * segment + 1] = mesh.twins[edge];
  });
  for (let wall = 0; wall < 2 * segments.length; wall++) mesh.twins[mesh.wallEdges[wall]] = ~wall;
  restoreDelaunay(mesh);
  return { mesh, inside: markInside(mesh, segments) };
}

/** Removes the frame and every triangle outside the domain. */
export function carve({ mesh, inside }: FramedTriangulation): Triangulation {
  mesh.vertexCount -= FRAME_CORNERS;
  mesh.leaving.fill(NONE);
  mesh.wallEdges.fill(NONE);
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (inside[triangle] === 0) {
      mesh.removeTriangle(triangle);
      continue;
    }
    for (let edge = firstEdge(triangle); (edge & 3) < 3; edge++) {
      mesh.leaving[mesh.origins[edge]] = edge;
      mesh.link(edge, mesh.twins[edge]);
    }
  }
  return mesh;
}

function addFrame(mesh: Triangulation, wall: number): void {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    left = Math.min(left, mesh.coordinates[2 * vertex]);
    right = Math.max(right, mesh.coordinates[2 * vertex]);
    bottom = Math.min(bottom, mesh.coordinates[2 * vertex + 1]);
    top = Math.max(top, mesh.coordinates[2 * vertex + 1]);
  }
  const margin = 4 * Math.max(right - left, top - bottom) || 1 + Math.abs(left) + Math.abs(top);
  const a = mesh.addVertex(left - margin, bottom - margin);
  const b = mesh.addVertex(right + margin, bottom - margin);
  const c = mesh.addVertex(right + margin, top + margin);
  const d = mesh.addVertex(left - margin, top + margin);
  const lower = mesh.addTriangle(a, b, c);
  const upper = mesh.addTriangle(c, d, a);
  mesh.link(lower + 2, upper + 2);
  for (const edge of [lower, lower + 1, upper, upper + 1]) mesh.link(edge, ~wall);
}

/**
 * Points come in order along their curves. Taking every 2^k-th, for falling k, keeps cavities as
 * small as a random order would, and gives each walk a neighbour to start from.
 */
function insertCoarseToFine(mesh: Triangulation, count: number): void {
  const cavity = new Cavity(mesh);
  const insert = (vertex: number, near: number): void => {
    const triangle = locate(mesh, triangleOf(mesh.leaving[near]), vertex);
    if (!cavity.dig(triangle, vertex)) throw new Error("Two points to triangulate coincide.");
    cavity.fill(vertex);
  };
  insert(0, count);
  for (let stride = 1 << (31 - Math.clz32(count)); stride > 0; stride >>= 1) {
    for (let vertex = stride; vertex < count; vertex += 2 * stride) insert(vertex, vertex - stride);
  }
}

function recoverSegments(mesh: Triangulation, segments: readonly Segment[]): Conflict[] {
  const key = (a: number, b: number): number => Math.min(a, b) * mesh.vertexCount + Math.max(a, b);
  const recovered = new Map<number, number>();
  const segmentBetween = (a: number, b: number): number | undefined => recovered.get(key(a, b));
  const conflicts: Conflict[] = [];
  segments.forEach(({ from, to }, segment) => {
    const obstacle = recoverSegment(mesh, from, to, segmentBetween);
    if (obstacle) conflicts.push({ segment, obstacle });
    else recovered.set(key(from, to), segment);
  });
  return conflicts;
}

/** Floods in from the frame, changing sides at each bounding segment. */
function markInside(mesh: Triangulation, segments: readonly Segment[]): Uint8Array {
  const inside = new Uint8Array(mesh.triangleSlots);
  const reached = new Uint8Array(mesh.triangleSlots);
  const frameWall = 2 * segments.length;
  const pending = [triangleOf(mesh.wallEdges[frameWall])];
  reached[pending[0]] = 1;
  for (const triangle of pending) {
    for (let edge = firstEdge(triangle); (edge & 3) < 3; edge++) {
      const twin = mesh.twins[edge];
      if (twin === ~frameWall) continue;
      const neighbour = triangleOf(twin < 0 ? mesh.wallEdges[~twin ^ 1] : twin);
      if (reached[neighbour] === 1) continue;
      const crossing = twin < 0 && segments[segmentOfWall(~twin)].bounding;
      inside[neighbour] = crossing ? 1 - inside[triangle] : inside[triangle];
      reached[neighbour] = 1;
      pending.push(neighbour);
    }
  }
  return inside;
}
