import { createRequire } from "node:module";

/** Shewchuk's Triangle, as WebAssembly. */
export async function loadTriangle() {
  const require = createRequire(import.meta.url);
  const triangle = require("triangle-wasm");
  // Its loader would hand a file's path to Node's fetch.
  const { fetch } = globalThis;
  delete globalThis.fetch;
  await triangle.init(require.resolve("triangle-wasm/triangle.out.wasm"));
  globalThis.fetch = fetch;
  return triangle;
}
