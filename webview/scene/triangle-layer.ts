import {
  BufferGeometry,
  DataTexture,
  FloatType,
  RedFormat,
  RGBAFormat,
  RGBAIntegerFormat,
  UnsignedIntType,
} from "three";
import type { Mesh } from "../../extension/engine";
import { COLOUR_STOPS } from "../colouring";
import { parseColour } from "../theme";
import { Layer, type ViewUniforms } from "./layer";
import type { LocalFrame } from "./local-frame";

const TEXTURE_WIDTH = 4096;

const vertexShader = /* glsl */ `
  uniform highp sampler2D nodes;
  uniform highp usampler2D triangles;
  uniform highp sampler2D shades;
  uniform vec3 stops[${COLOUR_STOPS.length}];
  flat out vec3 fill;
  flat out float edgeStrength;
  out vec3 weights;

  ivec2 texel(int index) {
    return ivec2(index % ${TEXTURE_WIDTH}, index / ${TEXTURE_WIDTH});
  }

  vec2 nodePixels(uint node) {
    return toPixels(texelFetch(nodes, texel(int(node)), 0));
  }

  vec3 colourAt(float shade) {
    float position = shade * float(stops.length() - 1);
    int below = min(int(position), stops.length() - 2);
    return mix(stops[below], stops[below + 1], position - float(below));
  }

  void main() {
    ivec2 triangle = texel(gl_VertexID / 3);
    int corner = gl_VertexID % 3;
    uvec4 corners = texelFetch(triangles, triangle, 0);
    vec2 here = nodePixels(corners[corner]);
    float perimeter = distance(nodePixels(corners.x), nodePixels(corners.y))
      + distance(nodePixels(corners.y), nodePixels(corners.z))
      + distance(nodePixels(corners.z), nodePixels(corners.x));

    fill = colourAt(texelFetch(shades, triangle, 0).r);
    // Edges fade out before they would crowd out the colour between them.
    edgeStrength = smoothstep(2.0, 9.0, perimeter / (3.0 * pixelRatio));
    weights = vec3(equal(ivec3(corner), ivec3(0, 1, 2)));
    gl_Position = toClipSpace(here);
  }
`;

const fragmentShader = /* glsl */ `
  flat in vec3 fill;
  flat in float edgeStrength;
  in vec3 weights;
  out vec4 colour;

  void main() {
    vec3 alongX = dFdx(weights);
    vec3 alongY = dFdy(weights);
    vec3 toEdges = weights / max(sqrt(alongX * alongX + alongY * alongY), 1e-20);
    float toNearestEdge = min(toEdges.x, min(toEdges.y, toEdges.z));
    float coverage = clamp(0.45 * pixelRatio + 0.5 - toNearestEdge, 0.0, 1.0);
    colour = vec4(mix(fill, background, 0.7 * edgeStrength * coverage), 1.0);
  }
`;

/**
 * The triangles and their edges in one pass. The vertex shader looks its triangle up in textures,
 * so that no node is stored twice and recolouring uploads one float for each triangle.
 */
export class TriangleLayer extends Layer {
  constructor(view: ViewUniforms) {
    super(new BufferGeometry(), { vertexShader, fragmentShader }, view, {
      nodes: { value: null },
      triangles: { value: null },
      shades: { value: null },
      stops: { value: COLOUR_STOPS.flatMap(parseColour) },
    });
  }

  setMesh({ coordinates, triangles }: Mesh, frame: LocalFrame): void {
    const nodeRows = rowsFor(coordinates.length / 2);
    const nodes = new Float32Array(4 * TEXTURE_WIDTH * nodeRows);
    for (let index = 0; index < coordinates.length; index += 2) {
      frame.write(coordinates[index], coordinates[index + 1], nodes, 2 * index);
    }
    this.setTexture(
      "nodes",
      new DataTexture(nodes, TEXTURE_WIDTH, nodeRows, RGBAFormat, FloatType),
    );

    const rows = rowsFor(triangles.length / 3);
    const corners = new Uint32Array(4 * TEXTURE_WIDTH * rows);
    for (let index = 0; index < triangles.length; index++) {
      corners[index + Math.floor(index / 3)] = triangles[index];
    }
    this.setTexture(
      "triangles",
      new DataTexture(corners, TEXTURE_WIDTH, rows, RGBAIntegerFormat, UnsignedIntType),
    );
    this.geometry.setDrawRange(0, triangles.length);
  }

  setShades(shades: Float32Array): void {
    const rows = rowsFor(shades.length);
    const padded = new Float32Array(TEXTURE_WIDTH * rows);
    padded.set(shades);
    this.setTexture("shades", new DataTexture(padded, TEXTURE_WIDTH, rows, RedFormat, FloatType));
  }
}

function rowsFor(texelCount: number): number {
  return Math.max(1, Math.ceil(texelCount / TEXTURE_WIDTH));
}
