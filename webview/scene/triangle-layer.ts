import {
  BufferGeometry,
  DataTexture,
  FloatType,
  GLSL3,
  Mesh as SceneMesh,
  RawShaderMaterial,
  RedFormat,
  RGBAFormat,
  RGBAIntegerFormat,
  UnsignedIntType,
  type IUniform,
} from "three";
import type { Mesh } from "../../extension/engine";
import { NEUTRAL_COLOUR, type Colouring } from "../colour/colouring";
import type { ShadeRange } from "../colour/scale";
import { parseColour, type Theme } from "../theme";
import { boundsOf } from "./bounds";
import type { Camera } from "./camera";
import { LocalFrame } from "./local-frame";
import { fragmentShader, TEXTURE_WIDTH, vertexShader } from "./triangle-shaders";

const TEXTURES = ["nodes", "triangles", "shades", "colours"] as const;
type TextureName = (typeof TEXTURES)[number];

const ALL_SHADES: ShadeRange = [-1, 2];

/** A mesh as one draw call. */
export class TriangleLayer extends SceneMesh<BufferGeometry, RawShaderMaterial> {
  private frame: LocalFrame | undefined;

  constructor() {
    const uniforms = {
      ...Object.fromEntries(TEXTURES.map((name) => [name, { value: null }])),
      colourCount: { value: 1 },
      isolated: { value: ALL_SHADES },
      eye: { value: new Float32Array(4) },
      pixelsPerUnit: { value: 1 },
      pixelRatio: { value: 1 },
      viewport: { value: [1, 1] },
      background: { value: [0, 0, 0] },
      ink: { value: [0, 0, 0] },
    };
    super(
      new BufferGeometry(),
      new RawShaderMaterial({ glslVersion: GLSL3, vertexShader, fragmentShader, uniforms }),
    );
    this.frustumCulled = false;
    this.visible = false;
  }

  /** `setColouring` must follow before the next frame. */
  setMesh(mesh: Mesh | undefined): void {
    for (const name of TEXTURES) this.setTexture(name, null);
    this.visible = mesh !== undefined;
    if (!mesh) return;
    const { coordinates, triangles } = mesh;
    this.frame = new LocalFrame(boundsOf(coordinates));
    const nodes = new Float32Array(4 * texelsFor(coordinates.length / 2));
    for (let index = 0; index < coordinates.length; index += 2) {
      this.frame.write(coordinates[index], coordinates[index + 1], nodes, 2 * index);
    }
    const corners = new Uint32Array(4 * texelsFor(triangles.length / 3));
    for (let index = 0; index < triangles.length; index++) {
      corners[index + Math.floor(index / 3)] = triangles[index];
    }
    this.setTexture("nodes", textureOf(nodes, 4));
    this.setTexture("triangles", textureOf(corners, 4));
    this.geometry.setDrawRange(0, triangles.length);
  }

  /** Without one, the triangles are grey. */
  setColouring(colouring: Colouring | undefined): void {
    if (!this.visible) return;
    const shades = colouring?.shades ?? new Float32Array(this.geometry.drawRange.count / 3);
    const colours = colouring?.scale.facts.colours ?? [NEUTRAL_COLOUR];
    const components = colours.flatMap((colour) => [...parseColour(colour), 1]);
    this.setTexture("shades", textureOf(padded(shades, 1), 1));
    this.setTexture("colours", textureOf(padded(components, 4), 4));
    this.material.uniforms.colourCount.value = colours.length;
  }

  /** Sets all that may differ from one frame to the next. */
  aim(camera: Camera, theme: Theme, isolated = ALL_SHADES): void {
    if (!this.frame) return;
    const { uniforms } = this.material;
    this.frame.write(camera.state.x, camera.state.y, uniforms.eye.value as Float32Array, 0);
    uniforms.pixelsPerUnit.value = camera.state.pixelsPerUnit * this.frame.unit * devicePixelRatio;
    uniforms.pixelRatio.value = devicePixelRatio;
    uniforms.viewport.value = [camera.width * devicePixelRatio, camera.height * devicePixelRatio];
    uniforms.background.value = parseColour(theme.background);
    uniforms.ink.value = parseColour(theme.edge);
    uniforms.isolated.value = isolated;
  }

  /** Frees the GPU's copy of the old texture. */
  private setTexture(name: TextureName, texture: DataTexture | null): void {
    const uniform = this.material.uniforms[name] as IUniform<DataTexture | null>;
    uniform.value?.dispose();
    uniform.value = texture;
  }
}

/** Rounded up to whole rows. */
function texelsFor(count: number): number {
  return TEXTURE_WIDTH * Math.ceil(count / TEXTURE_WIDTH);
}

function padded(values: ArrayLike<number>, channels: number): Float32Array {
  const data = new Float32Array(channels * texelsFor(values.length / channels));
  data.set(values);
  return data;
}

function textureOf(data: Float32Array | Uint32Array, channels: 1 | 4): DataTexture {
  const rows = data.length / channels / TEXTURE_WIDTH;
  const texture =
    data instanceof Uint32Array
      ? new DataTexture(data, TEXTURE_WIDTH, rows, RGBAIntegerFormat, UnsignedIntType)
      : new DataTexture(
          data,
          TEXTURE_WIDTH,
          rows,
          channels === 1 ? RedFormat : RGBAFormat,
          FloatType,
        );
  texture.needsUpdate = true;
  return texture;
}
