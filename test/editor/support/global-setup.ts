/** Starts the one VS Code and the one browser that the tests share. */
import type { TestProject } from "vitest/node";
import { startVsCode, type VsCodeAddress } from "./vscode";

declare module "vitest" {
  interface ProvidedContext {
    vscode: VsCodeAddress;
  }
}

export default async function setup(project: TestProject) {
  const vscode = await startVsCode();
  // Without it each test says that it is skipped, or fails.
  if (vscode) project.provide("vscode", vscode.address);
  return vscode?.stop;
}
