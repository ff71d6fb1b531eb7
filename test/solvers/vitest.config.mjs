import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["test/solvers/*.check.ts"], fileParallelism: false, testTimeout: 300_000 },
});
