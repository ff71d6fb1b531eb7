import { defineConfig } from "vitest/config";

const IN_VS_CODE = "test/editor/*.vscode.test.ts";

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: [IN_VS_CODE],
          testTimeout: 60_000,
        },
      },
      {
        // These share one server and one browser, and run last, with the machine to themselves.
        test: {
          name: "vscode",
          include: [IN_VS_CODE],
          globalSetup: "test/editor/support/global-setup.ts",
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000, interval: 100 } },
        },
      },
    ],
  },
});
