import type { Page } from "playwright-core";

/** The text editor that has the focus, with its hovers and menus. */
export class TextEditor {
  constructor(private readonly page: Page) {}

  get hover() {
    return this.page.locator(".monaco-editor .monaco-hover:not(.hidden)").filter({ visible: true });
  }

  get suggestions() {
    return this.page.locator(".suggest-widget.visible .monaco-list-row");
  }

  get actions() {
    return this.page.locator(".action-widget .monaco-list-row");
  }

  /** The lines on show, with their inlay hints. */
  lines() {
    return this.page
      .locator(".editor-instance .view-line")
      .evaluateAll((lines: HTMLElement[]) =>
        lines
          .sort((first, second) => first.offsetTop - second.offsetTop)
          .map((line) => line.textContent.replace(/\s+/g, " ")),
      );
  }

  /** Such as `Ln 3, Col 6`. */
  async caret() {
    return (await this.page.locator('[id="status.editor.selection"]').innerText()).trim();
  }

  async moveTo(line: number, column: number) {
    await this.page.keyboard.press("Control+g");
    const input = this.page.locator(".quick-input-box input");
    await input.fill(`:${line}:${column}`);
    await this.page.locator(".quick-input-list").getByText(`line ${line}`).waitFor();
    await input.press("Enter");
    await this.page.locator(".monaco-editor.focused").waitFor();
  }

  async showHover() {
    await this.page.keyboard.press("ControlOrMeta+k");
    await this.page.keyboard.press("ControlOrMeta+i");
  }

  /** The server has checked the file once it has marked a fault in it. */
  faultIsMarked() {
    return this.page
      .locator(".squiggly-error, .squiggly-warning")
      .first()
      .waitFor({ timeout: 30_000 });
  }
}
