import { BufferGeometry, InstancedBufferAttribute, InstancedBufferGeometry } from "three";
import type { Mesh } from "../../extension/engine";
import { Layer, type ViewUniforms } from "./layer";
import type { LocalFrame } from "./local-frame";

const HALF_WIDTH_PIXELS = 0.65;

const vertexShader = /* glsl */ `
  in vec4 start;
  in vec4 end;
  out float across;

  void main() {
    vec2 from = toPixels(start);
    vec2 to = toPixels(end);
    vec2 along = (to - from) / max(distance(from, to), 1e-20);
    // One more pixel on each side holds the soft edge.
    float reach = ${HALF_WIDTH_PIXELS} * pixelRatio + 1.0;
    across = gl_VertexID % 2 == 0 ? -reach : reach;
    gl_Position = toClipSpace((gl_VertexID < 2 ? from : to) + across * vec2(-along.y, along.x));
  }
`;

const fragmentShader = /* glsl */ `
  in float across;
  out vec4 colour;

  void main() {
    colour = vec4(foreground, clamp(${HALF_WIDTH_PIXELS} * pixelRatio + 0.5 - abs(across), 0.0, 1.0));
  }
`;

/** The mesh edges that lie on the model's curves, each a rectangle of constant width on screen. */
export class CurveLayer extends Layer {
  constructor(view: ViewUniforms) {
    super(new BufferGeometry(), { vertexShader, fragmentShader }, view);
  }

  setMesh({ coordinates, curves }: Mesh, frame: LocalFrame): void {
    const segmentCount = curves.reduce((sum, { nodes }) => sum + nodes.length - 1, 0);
    const starts = new Float32Array(4 * segmentCount);
    const ends = new Float32Array(4 * segmentCount);
    let offset = 0;
    for (const { nodes } of curves) {
      for (let index = 1; index < nodes.length; index++, offset += 4) {
        const [from, to] = [2 * nodes[index - 1], 2 * nodes[index]];
        frame.write(coordinates[from], coordinates[from + 1], starts, offset);
        frame.write(coordinates[to], coordinates[to + 1], ends, offset);
      }
    }
    const geometry = new InstancedBufferGeometry();
    geometry.setIndex([0, 2, 1, 1, 2, 3]);
    geometry.setAttribute("start", new InstancedBufferAttribute(starts, 4));
    geometry.setAttribute("end", new InstancedBufferAttribute(ends, 4));
    geometry.instanceCount = segmentCount;
    this.setGeometry(geometry);
  }
}
