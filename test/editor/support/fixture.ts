import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { inject, test as base } from "vitest";
import { requireTool } from "../../support/tools";
import { Workbench } from "./workbench";

const FAILURE_FOLDER = ".cache/failures";

/** A window takes seconds to load, so the tests of one file share it, each with no editor open. */
export const test = base.extend<{ shared: { workbench?: Workbench }; workbench: Workbench }>({
  shared: [
    // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const shared: { workbench?: Workbench } = {};
      await use(shared);
      await shared.workbench?.close();
    },
    { scope: "file" },
  ],
  workbench: async ({ shared, skip, task }, use) => {
    requireTool("chromium", { skip });
    const workbench = (shared.workbench ??= await Workbench.launch(inject("vscode")));
    await use(workbench);
    if (task.result?.state !== "fail") return workbench.closeEditors();

    mkdirSync(FAILURE_FOLDER, { recursive: true });
    await workbench.page.screenshot({
      path: join(FAILURE_FOLDER, `${task.name.replace(/\W+/g, "-")}.png`),
    });
    shared.workbench = undefined;
    await workbench.close();
  },
});
