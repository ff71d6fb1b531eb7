/**
 * The triangles and their edges in one pass. The vertex shader looks its triangle up in textures,
 * so that no node is stored twice and recolouring uploads one float for each triangle.
 * Pixels here are the device's.
 */
export const TEXTURE_WIDTH = 4096;

export const vertexShader = /* glsl */ `
  precision highp float;
  precision highp int;
  uniform highp sampler2D nodes;
  uniform highp usampler2D triangles;
  uniform highp sampler2D shades;
  uniform highp sampler2D colours;
  uniform int colourCount;
  uniform vec2 isolated;
  uniform vec4 eye;
  uniform float pixelsPerUnit;
  uniform float pixelRatio;
  uniform vec2 viewport;
  uniform vec3 background;
  uniform vec3 ink;
  flat out vec3 fill;
  flat out vec3 edge;
  out vec3 weights;

  ivec2 texel(int index) {
    return ivec2(index % ${TEXTURE_WIDTH}, index / ${TEXTURE_WIDTH});
  }

  vec2 nodePixels(uint node) {
    vec4 offset = (texelFetch(nodes, texel(int(node)), 0) - eye) * pixelsPerUnit;
    return offset.xy + offset.zw;
  }

  vec3 colourAt(float shade) {
    float position = shade * float(colourCount - 1);
    vec3 below = texelFetch(colours, texel(int(floor(position))), 0).rgb;
    vec3 above = texelFetch(colours, texel(int(ceil(position))), 0).rgb;
    return mix(below, above, fract(position));
  }

  void main() {
    ivec2 triangle = texel(gl_VertexID / 3);
    int corner = gl_VertexID % 3;
    uvec4 corners = texelFetch(triangles, triangle, 0);
    vec2 a = nodePixels(corners.x), b = nodePixels(corners.y), c = nodePixels(corners.z);
    float meanSide = (distance(a, b) + distance(b, c) + distance(c, a)) / (3.0 * pixelRatio);
    float shade = texelFetch(shades, triangle, 0).r;

    fill = colourAt(shade);
    // Edges fade out before they would crowd out the colour between them.
    edge = mix(fill, ink, 0.7 * smoothstep(2.0, 9.0, meanSide));
    if (shade < isolated.x || shade >= isolated.y) {
      fill = mix(background, fill, 0.14);
      edge = mix(background, edge, 0.14);
    }
    weights = vec3(equal(ivec3(corner), ivec3(0, 1, 2)));
    gl_Position = vec4(2.0 * (corner == 0 ? a : corner == 1 ? b : c) / viewport, 0.0, 1.0);
  }
`;

export const fragmentShader = /* glsl */ `
  precision highp float;
  uniform float pixelRatio;
  flat in vec3 fill;
  flat in vec3 edge;
  in vec3 weights;
  out vec4 colour;

  void main() {
    vec3 alongX = dFdx(weights);
    vec3 alongY = dFdy(weights);
    vec3 toEdges = weights / max(sqrt(alongX * alongX + alongY * alongY), 1e-20);
    float toNearestEdge = min(toEdges.x, min(toEdges.y, toEdges.z));
    float coverage = clamp(0.45 * pixelRatio + 0.5 - toNearestEdge, 0.0, 1.0);
    colour = vec4(mix(fill, edge, coverage), 1.0);
  }
`;
