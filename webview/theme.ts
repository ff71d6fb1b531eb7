export type Rgb = [red: number, green: number, blue: number];

export interface Theme {
  readonly background: Rgb;
  readonly foreground: Rgb;
}

const swatch = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });

/** The sRGB components of any CSS colour, from 0 to 1. */
export function parseColour(colour: string): Rgb {
  if (!swatch) return [0, 0, 0];
  swatch.fillStyle = colour;
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillRect(0, 0, 1, 1);
  const [red, green, blue] = swatch.getImageData(0, 0, 1, 1).data;
  return [red / 255, green / 255, blue / 255];
}

/** Calls back at once, and whenever VS Code rewrites the page's colour variables. */
export function followTheme(apply: (theme: Theme) => void): void {
  const read = (): void => {
    const style = getComputedStyle(document.documentElement);
    apply({
      background: parseColour(style.getPropertyValue("--vscode-editor-background")),
      foreground: parseColour(style.getPropertyValue("--vscode-editor-foreground")),
    });
  };
  new MutationObserver(read).observe(document.documentElement, { attributeFilter: ["style"] });
  read();
}
