/** An algorithm keeps its colour and its shape, so that neither alone has to tell it apart. */
import { type AlgorithmName, ALGORITHMS } from "../../extension/engine";
import { svgElement } from "../dom";

/** About the origin. The style sheet has a colour for each. */
const SHAPES = [
  "M-4 0a4 4 0 1 0 8 0 4 4 0 0 0-8 0",
  "M-3.5-3.5h7v7h-7z",
  "M0-5 4.5 3.5h-9z",
  "M0-5 5 0 0 5-5 0z",
  "M0 5 4.5-3.5h-9z",
  "M-1.5-5h3v3.5H5v3H1.5V5h-3V1.5H-5v-3h3.5z",
];

const placeOf = (algorithm: AlgorithmName): number => ALGORITHMS.indexOf(algorithm) % SHAPES.length;

export function seriesClass(algorithm: AlgorithmName): string {
  return `series series-${placeOf(algorithm)}`;
}

export function marker(algorithm: AlgorithmName, x: number, y: number): SVGElement {
  const d = SHAPES[placeOf(algorithm)];
  return svgElement("path", { class: "marker", d, transform: `translate(${x} ${y})` });
}

export function markerIcon(algorithm: AlgorithmName): SVGElement {
  const attributes = {
    class: `key ${seriesClass(algorithm)}`,
    viewBox: "0 0 12 12",
    "aria-hidden": "true",
  };
  return svgElement("svg", attributes, marker(algorithm, 6, 6));
}
