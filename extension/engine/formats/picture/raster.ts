/** Paints a scene, smoothing each line by a pixel's distance from it. */
import { distanceToSegment } from "../../geometry";
import { type Colour, colourOf, INK } from "./palette";
import { EDGE_OPACITY, edgeWidth, type Scene, SHADES, type Stroke } from "./scene";

const EDGE_COLOUR = colourOf(INK);

/** Red, green and blue for each pixel, row by row from the top, on white. */
export function rasterise(scene: Scene): Uint8ClampedArray {
  const raster = new Raster(scene);
  for (let triangle = 0; triangle < scene.shades.length; triangle++) raster.fill(triangle);
  for (const stroke of scene.strokes) raster.draw(stroke);
  return raster.samples;
}

class Raster {
  readonly samples: Uint8ClampedArray;
  /** For each side of the triangle in hand: a, b and c, where ax + by + c is the distance inside. */
  private readonly sides = new Float64Array(9);

  constructor(private readonly scene: Scene) {
    this.samples = new Uint8ClampedArray(3 * scene.width * scene.height).fill(255);
  }

  fill(triangle: number): void {
    const { scene, sides } = this;
    const { pixels, triangles } = scene;
    let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
    for (let corner = 0; corner < 3; corner++) {
      const from = 2 * triangles[3 * triangle + corner];
      const to = 2 * triangles[3 * triangle + ((corner + 1) % 3)];
      const [x, y] = [pixels[from], pixels[from + 1]];
      const length = Math.sqrt((pixels[to] - x) ** 2 + (pixels[to + 1] - y) ** 2);
      const a = (sides[3 * corner] = (pixels[to + 1] - y) / length);
      const b = (sides[3 * corner + 1] = (x - pixels[to]) / length);
      // A hair's overlap, so that rounding leaves no pixel out of both neighbours.
      sides[3 * corner + 2] = 1e-9 - a * x - b * y;
      [left, right] = [Math.min(left, x), Math.max(right, x)];
      [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
    }
    const width = edgeWidth(scene, triangle);
    for (let y = Math.ceil(top); y <= bottom; y++) {
      for (let x = Math.ceil(left); x <= right; x++) {
        const inside = Math.min(
          sides[0] * x + sides[1] * y + sides[2],
          sides[3] * x + sides[4] * y + sides[5],
          sides[6] * x + sides[7] * y + sides[8],
        );
        if (!(inside >= 0)) continue;
        const pixel = y * scene.width + x;
        this.blend(pixel, SHADES[scene.shades[triangle]], 1);
        if (inside < 1) this.blend(pixel, EDGE_COLOUR, EDGE_OPACITY * width * (1 - inside));
      }
    }
  }

  draw({ hex, width, paths }: Stroke): void {
    const { pixels } = this.scene;
    const reach = (width + 1) / 2;
    // A pixel near several edges is painted once, or fine curves would look bolder.
    const coverage = new Map<number, number>();
    for (const path of paths) {
      const points = path.map((node) => ({ x: pixels[2 * node], y: pixels[2 * node + 1] }));
      for (let at = 1; at < points.length; at++) {
        const [a, b] = [points[at - 1], points[at]];
        for (let y = Math.ceil(Math.min(a.y, b.y) - reach); y < Math.max(a.y, b.y) + reach; y++) {
          for (let x = Math.ceil(Math.min(a.x, b.x) - reach); x < Math.max(a.x, b.x) + reach; x++) {
            const share = Math.min(1, reach - distanceToSegment({ x, y }, a, b));
            const pixel = y * this.scene.width + x;
            if (share > 0 && share > (coverage.get(pixel) ?? 0)) coverage.set(pixel, share);
          }
        }
      }
    }
    const colour = colourOf(hex);
    for (const [pixel, share] of coverage) this.blend(pixel, colour, share);
  }

  private blend(pixel: number, colour: Colour, share: number): void {
    for (let channel = 0, at = 3 * pixel; channel < 3; channel++, at++) {
      this.samples[at] += share * (colour[channel] - this.samples[at]);
    }
  }
}
