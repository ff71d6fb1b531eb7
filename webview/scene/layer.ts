import {
  DoubleSide,
  GLSL3,
  Mesh,
  RawShaderMaterial,
  Vector2,
  Vector3,
  type BufferGeometry,
  type IUniform,
  type Texture,
} from "three";

/** The uniforms that all layers of one view share. Pixels here are the device's. */
export class ViewUniforms {
  /** The camera, as `LocalFrame` writes a point. */
  readonly eye = { value: new Float32Array(4) };
  readonly pixelsPerUnit = { value: 1 };
  readonly pixelRatio = { value: 1 };
  readonly viewport = { value: new Vector2(1, 1) };
  readonly background = { value: new Vector3() };
  readonly foreground = { value: new Vector3() };
}

const PRELUDE = /* glsl */ `
  precision highp float;
  precision highp int;
  uniform vec4 eye;
  uniform float pixelsPerUnit;
  uniform float pixelRatio;
  uniform vec2 viewport;
  uniform vec3 background;
  uniform vec3 foreground;

  vec2 toPixels(vec4 point) {
    vec4 offset = (point - eye) * pixelsPerUnit;
    return offset.xy + offset.zw;
  }

  vec4 toClipSpace(vec2 pixels) {
    return vec4(2.0 * pixels / viewport, 0.0, 1.0);
  }
`;

export interface Shaders {
  readonly vertexShader: string;
  readonly fragmentShader: string;
}

/** One draw call. Layers are painted in the order in which they join the scene. */
export class Layer extends Mesh<BufferGeometry, RawShaderMaterial> {
  private readonly textures = new Map<string, Texture>();

  constructor(
    geometry: BufferGeometry,
    shaders: Shaders,
    view: ViewUniforms,
    uniforms: Record<string, IUniform> = {},
  ) {
    const material = new RawShaderMaterial({
      glslVersion: GLSL3,
      vertexShader: PRELUDE + shaders.vertexShader,
      fragmentShader: PRELUDE + shaders.fragmentShader,
      uniforms: { ...view, ...uniforms },
      side: DoubleSide,
      forceSinglePass: true,
      transparent: true,
      depthTest: false,
    });
    super(geometry, material);
    this.frustumCulled = false;
  }

  /** Frees the GPU's copy of the old geometry. The compiled shaders are kept. */
  protected setGeometry(geometry: BufferGeometry): void {
    this.geometry.dispose();
    this.geometry = geometry;
  }

  protected setTexture(name: string, texture: Texture): void {
    this.textures.get(name)?.dispose();
    this.textures.set(name, texture);
    this.material.uniforms[name].value = texture;
    texture.needsUpdate = true;
  }
}
