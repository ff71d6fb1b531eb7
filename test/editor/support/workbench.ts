import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { chromium, type Browser, type Page } from "playwright-core";
import { PreviewPanel } from "./preview-panel";
import { until } from "./until";
import type { VsCodeAddress } from "./vscode";

const SETTINGS_FILE = ".vscode/settings.json";

/** A VS Code window on an empty folder, driven by keyboard and mouse as a user would. */
export class Workbench {
  /** What any frame has logged as an error, or thrown. */
  readonly errors: string[] = [];
  private settingsVersion = 0;

  private constructor(
    private readonly browser: Browser,
    readonly page: Page,
    readonly folder: string,
  ) {
    page.on("pageerror", (error) => this.errors.push(error.stack ?? error.message));
    page.on("console", (message) => {
      if (message.type() === "error") this.errors.push(message.text());
    });
  }

  static async launch({ url, browserEndpoint, scratch }: VsCodeAddress) {
    const folder = mkdtempSync(join(scratch, "workspace-"));
    // The watcher can miss a file that is made together with its folder.
    mkdirSync(dirname(join(folder, SETTINGS_FILE)));
    writeFileSync(join(folder, SETTINGS_FILE), "{}");
    const browser = await chromium.connect(browserEndpoint);
    const page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
    const workbench = new Workbench(browser, page, folder);
    await page.goto(`${url}?folder=${encodeURIComponent(folder)}`);
    await page.locator(".explorer-folders-view").waitFor({ timeout: 90_000 });
    return workbench;
  }

  close() {
    return this.browser.close();
  }

  path(name: string) {
    return join(this.folder, name);
  }

  read(name: string) {
    return readFileSync(this.path(name), "utf8");
  }

  /** Sets the workspace's settings. A new window title among them shows when they are in force. */
  async configure(settings: Record<string, unknown>) {
    const title = `Settings ${++this.settingsVersion}`;
    this.write(SETTINGS_FILE, JSON.stringify({ ...settings, "window.title": title }));
    await until("the settings are in force", async () => (await this.page.title()) === title);
  }

  /** Writes a file as another program would. */
  write(name: string, text: string) {
    writeFileSync(this.path(name), text);
  }

  /** Opens a file in the first column, so that it never covers a preview. */
  async open(name: string, text?: string) {
    if (text !== undefined) this.write(name, text);
    const groups = this.page.locator(".editor-group-container");
    if ((await groups.count()) > 1) await groups.first().locator(".tab.active").click();
    await this.quickOpen(this.path(name), name);
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  /** Runs a command from the palette, by its whole title. */
  async run(title: string) {
    await this.quickOpen(`>${title}`, title);
  }

  /** Moves the cursor of the editor that has the focus. */
  async goToLine(line: number) {
    await this.quickOpen(`:${line}`, `Go to line ${line}.`);
  }

  /** Types over a line of a file. */
  async replaceLine(name: string, line: number, text: string) {
    await this.open(name);
    await this.goToLine(line);
    await this.page.keyboard.press("Shift+End");
    await this.page.keyboard.insertText(text);
    await this.page.locator(".tab.active.dirty").waitFor();
  }

  async save() {
    await this.page.keyboard.press("ControlOrMeta+s");
    await this.page.locator(".tab.dirty").waitFor({ state: "detached" });
  }

  async replaceLineAndSave(name: string, line: number, text: string) {
    await this.replaceLine(name, line, text);
    await this.save();
  }

  /** Where the cursor of the first column is, as `name:line`. */
  cursor() {
    const editor = this.page.locator(".editor-group-container .monaco-editor[data-uri]").first();
    return editor.evaluate((node) => {
      const line = node.querySelector(".active-line-number")?.textContent;
      return `${node.dataset.uri.split("/").at(-1)}:${line}`;
    });
  }

  async openPreview() {
    await this.run("Meshfront: Open Preview to the Side");
    return this.preview;
  }

  get preview() {
    return new PreviewPanel(this.page);
  }

  /** Types into the list that a command has opened, and picks the row with that label. */
  async pick(query: string, label: string) {
    const widget = this.page.locator(".quick-input-widget");
    const row = widget.locator(".label-name").getByText(label, { exact: true });
    await widget.locator(".quick-input-title").filter({ hasText: /\w/ }).waitFor();
    await widget.locator("input[type=text]").fill(query);
    await row.click();
  }

  /** Answers the save dialog that a command has opened. */
  async saveAs(name: string) {
    const input = this.page.locator(".quick-input-box input");
    await until("a path is offered", async () => (await input.inputValue()).includes(this.folder));
    await input.fill(this.path(name));
    await input.press("Enter");
  }

  /** The rows of the Problems view, which must be open, as a screen reader hears them. */
  problems() {
    return this.page
      .locator(".markers-panel .monaco-list-row[aria-level='2']")
      .evaluateAll((rows) => rows.map((row) => row.ariaLabel));
  }

  notifications() {
    return this.page.locator(".notification-list-item-message").allInnerTexts();
  }

  async reload() {
    await Promise.all([this.page.waitForEvent("load"), this.run("Developer: Reload Window")]);
  }

  async closeEditors() {
    await this.run("View: Close All Editors");
    await this.page.locator(".tabs-container .tab").first().waitFor({ state: "detached" });
  }

  /** Types into the quick input and picks the row with that label. */
  private async quickOpen(query: string, label: string) {
    const widget = this.page.locator(".quick-input-widget");
    const row = widget
      .locator(".monaco-list-row .label-name")
      .getByText(label, { exact: true })
      .first();
    // The list is a snapshot: a command whose extension is still loading shows only on a later try.
    const attempt = async () => {
      if (!(await widget.isVisible())) await this.page.locator(".command-center-center").click();
      await widget.locator("input[type=text]").fill("", { timeout: 2000 });
      await widget.locator("input[type=text]").fill(query, { timeout: 2000 });
      await row.waitFor({ timeout: 3000 });
      return true;
    };
    await until(`"${label}" is offered`, attempt);
    await row.click();
    // A pointer left over a tab would raise a tooltip that covers the preview.
    await this.page.mouse.move(0, 0);
  }
}
