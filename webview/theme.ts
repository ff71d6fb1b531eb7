/** The editor's colours, for what is drawn on canvases. */
export interface Theme {
  readonly background: string;
  readonly foreground: string;
  readonly muted: string;
  /** Of the triangles. It is dark in every theme, since their colours are never darker. */
  readonly edge: string;
  readonly highlight: string;
  readonly source: string;
  readonly font: string;
}

const swatch = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });

/** The sRGB components of any CSS colour, from 0 to 1. */
export function parseColour(colour: string): number[] {
  if (!swatch) return [0, 0, 0];
  swatch.fillStyle = colour;
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillRect(0, 0, 1, 1);
  return Array.from(swatch.getImageData(0, 0, 1, 1).data.subarray(0, 3), (byte) => byte / 255);
}

export function readTheme(): Theme {
  const style = getComputedStyle(document.body);
  return {
    background: style.getPropertyValue("--vscode-editor-background"),
    foreground: style.getPropertyValue("--vscode-editor-foreground"),
    muted: style.getPropertyValue("--vscode-descriptionForeground"),
    edge: style.getPropertyValue("--edge"),
    highlight: style.getPropertyValue("--highlight"),
    source: style.getPropertyValue("--source"),
    font: style.fontFamily,
  };
}

/** Calls back whenever VS Code rewrites the page's colour variables. */
export function onThemeChange(listener: () => void): void {
  new MutationObserver(listener).observe(document.documentElement, { attributeFilter: ["style"] });
}
