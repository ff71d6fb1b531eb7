export type Child = Node | string;

/** Strings become text nodes, so that nothing from a user's file is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function svgElement(
  tag: keyof SVGElementTagNameMap,
  attributes: Record<string, string | number>,
  ...children: Child[]
): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

export function link(text: string, onClick: () => void): HTMLElement {
  const button = element("button", { class: "link" }, text);
  button.addEventListener("click", onClick);
  return button;
}

export function swatch(colour: string): HTMLElement {
  const dot = element("i", { class: "swatch" });
  dot.style.background = colour;
  return dot;
}

/** Strokes on a grid of 16 by 16. */
const ICONS = {
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  zoomIn: "M3 8h10M8 3v10",
  zoomOut: "M3 8h10",
  export: "M8 2v8M4.5 7 8 10.5 11.5 7M2.5 11v2.5h11V11",
  worst: "M1.5 13.5 5 5l5 8.5zM9 4.5a2.5 2.5 0 1 0 5 0 2.5 2.5 0 0 0-5 0M13.3 6.3 15 8",
  overlays: "M8 2l6 3.2-6 3.2-6-3.2zM2 8.2l6 3.2 6-3.2M2 11l6 3.2 6-3.2",
  controls:
    "M2 4.5h6.5M11.5 4.5H14M2 11.5h2.5M7.5 11.5H14M8.5 4.5a1.5 1.5 0 1 0 3 0 1.5 1.5 0 0 0-3 0M4.5 11.5a1.5 1.5 0 1 0 3 0 1.5 1.5 0 0 0-3 0",
  compare: "M1.5 3.5h5v9h-5zM9.5 3.5h5v9h-5zM1.5 12.5l5-9M9.5 3.5l5 9",
  previous: "M10 3.5 5.5 8l4.5 4.5",
  next: "M6 3.5 10.5 8 6 12.5",
  close: "M4 4l8 8M12 4l-8 8",
  reset: "M5.5 2.5 3 5l2.5 2.5M3 5h6a4 4 0 0 1 0 8H6",
  locate: "M4 8a4 4 0 1 0 8 0 4 4 0 0 0-8 0M8 1.5V6M8 10v4.5M1.5 8H6M10 8h4.5",
  error: "M2 8a6 6 0 1 0 12 0A6 6 0 0 0 2 8M5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4",
  warning: "M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1",
  info: "M2 8a6 6 0 1 0 12 0A6 6 0 0 0 2 8M8 7.5V11M8 5v.1",
};

export type IconName = keyof typeof ICONS;

export function icon(name: IconName): SVGElement {
  const attributes = { viewBox: "0 0 16 16", class: "icon", "aria-hidden": "true" };
  return svgElement("svg", attributes, svgElement("path", { d: ICONS[name] }));
}
