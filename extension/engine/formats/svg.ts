/** A picture as SVG 1.1, with a legend. It stays sharp when the finest triangles are enlarged. */
import { integerRows, type Part } from "./encoding/rows";
import { escapeXml, XML_DECLARATION } from "./encoding/xml";
import type { ExportJob, MeshFormat } from "./format";
import { INK, QUALITY_COLOURS } from "./picture/palette";
import {
  createScene,
  EDGE_OPACITY,
  edgeWidth,
  GOOD_ANGLE,
  MARGIN,
  POOR_ANGLE,
  type Scene,
  SHADES,
} from "./picture/scene";
import { PRINTABLE } from "./view/names";
import { boundaryRings } from "./view/outline";

/** The mesh is drawn in whole units, about as many as a viewer's 32-bit floats tell apart. */
const UNITS_PER_PIXEL = 5000;
/** Edge widths are rounded to a pixel halved up to this many times. */
const WIDTH_CLASSES = 13;
/** XML parsers limit the length of an attribute. */
const TRIANGLES_PER_PATH = 2000;

const LEGEND = { leastWidth: 480, rowHeight: 26, letterWidth: 9, barWidth: 240 };

export const svg: MeshFormat = {
  name: "svg",
  label: "SVG picture",
  output: "picture",
  extensions: ["svg"],
  solvers: [],
  holds: [],
  write: (job) => [{ name: job.fileName, parts: document(job) }],
};

function* document(job: ExportJob): Iterable<Part> {
  const scene = createScene(job);
  const units = new Uint32Array(scene.pixels.map((value) => Math.round(UNITS_PER_PIXEL * value)));
  const width = Math.max(scene.width, LEGEND.leastWidth);
  const { markup, bottom: height } = legend(scene, width);
  yield XML_DECLARATION;
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">\n`;
  yield `<title>${scene.shades.length} triangles, coloured by their smallest angle</title>\n`;
  yield `<rect width="${width}" height="${height}" fill="white"/>\n`;
  yield `<g transform="scale(${1 / UNITS_PER_PIXEL})" stroke-linejoin="round" stroke-linecap="round">\n`;
  // Viewers let what lies beneath show through the seams between triangles.
  const rings = boundaryRings(job.view).map((ring) => `M${pointList(units, ring)}z`);
  yield `<path fill="${QUALITY_COLOURS[1]}" d="${rings.join("\n")}"/>\n`;
  yield `<g id="triangles" stroke="${INK}" stroke-opacity="${EDGE_OPACITY}">\n`;
  yield* trianglePaths(scene, units);
  yield '</g>\n<g id="curves" fill="none">\n';
  for (const { hex, width: strokeWidth, paths } of scene.strokes) {
    yield `<g stroke="${hex}" stroke-width="${UNITS_PER_PIXEL * strokeWidth}">\n`;
    for (const path of paths) yield `<polyline points="${pointList(units, path)}"/>\n`;
    yield "</g>\n";
  }
  yield `</g>\n</g>\n${markup}</svg>\n`;
}

function pointList(units: Uint32Array, nodes: readonly number[]): string {
  return nodes.map((node) => `${units[2 * node]},${units[2 * node + 1]}`).join(" ");
}

/** Triangles of one shade and one edge width share their paths. */
function* trianglePaths(scene: Scene, units: Uint32Array): Iterable<Part> {
  const styles = Array.from({ length: SHADES.length * WIDTH_CLASSES }, (): number[] => []);
  scene.shades.forEach((shade, triangle) => {
    const halvings = Math.min(
      WIDTH_CLASSES - 1,
      Math.round(-Math.log2(edgeWidth(scene, triangle))),
    );
    styles[halvings * SHADES.length + shade].push(triangle);
  });
  for (const [style, members] of styles.entries()) {
    const fill = `rgb(${SHADES[style % SHADES.length].join()})`;
    const width = UNITS_PER_PIXEL / 2 ** Math.floor(style / SHADES.length);
    for (let first = 0; first < members.length; first += TRIANGLES_PER_PATH) {
      const corners = new Uint32Array(6 * Math.min(TRIANGLES_PER_PATH, members.length - first));
      for (let at = 0; at < corners.length / 2; at++) {
        const node = scene.triangles[3 * members[first + Math.floor(at / 3)] + (at % 3)];
        corners[2 * at] = units[2 * node];
        corners[2 * at + 1] = units[2 * node + 1];
      }
      yield `<path fill="${fill}" stroke-width="${width}" d="`;
      yield integerRows(corners, 6, { before: "M", after: "z" });
      yield '"/>\n';
    }
  }
}

/** The colour scale, and under it the named curves in as many rows as they need. */
function legend({ height, key }: Scene, width: number): { markup: string; bottom: number } {
  const { rowHeight, letterWidth, barWidth } = LEGEND;
  const stops = QUALITY_COLOURS.map(
    (hex, at) => `<stop offset="${at / (QUALITY_COLOURS.length - 1)}" stop-color="${hex}"/>`,
  );
  let y = height + rowHeight / 2;
  const barLeft = MARGIN + 150;
  const items = [
    `<linearGradient id="scale">${stops.join("")}</linearGradient>`,
    `<text x="${barLeft - 8}" y="${y}" text-anchor="end">Smallest angle ${GOOD_ANGLE}°</text>`,
    `<rect x="${barLeft}" y="${y - 11}" width="${barWidth}" height="12" fill="url(#scale)"/>`,
    `<text x="${barLeft + barWidth + 8}" y="${y}">≤ ${POOR_ANGLE}°</text>`,
  ];
  let x = width;
  for (const { group, colour } of key) {
    const label = PRINTABLE.clean(group.name ?? `Physical Curve ${group.tag}`);
    const itemWidth = 48 + letterWidth * label.length;
    if (x + itemWidth > width) [x, y] = [MARGIN, y + rowHeight];
    items.push(
      `<rect x="${x}" y="${y - 7}" width="22" height="4" fill="${colour.hex}"/>`,
      `<text x="${x + 28}" y="${y}">${escapeXml(label)}</text>`,
    );
    x += itemWidth;
  }
  const style = `font-family="sans-serif" font-size="15" fill="${INK}"`;
  return { markup: `<g id="legend" ${style}>\n${items.join("\n")}\n</g>\n`, bottom: y + MARGIN };
}
