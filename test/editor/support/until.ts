import { setTimeout } from "node:timers/promises";

const PATIENCE_MILLISECONDS = 30_000;

/** Tries a condition until it holds. Unlike `expect.poll`, it works in the benchmark too. */
export async function until(description: string, holds: () => boolean | Promise<boolean>) {
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  let cause;
  while (performance.now() < deadline) {
    try {
      if (await holds()) return;
    } catch (error) {
      cause = error;
    }
    await setTimeout(50);
  }
  throw new Error(`Gave up waiting until ${description}.`, { cause });
}
