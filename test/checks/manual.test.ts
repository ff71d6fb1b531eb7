import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DIAGNOSTIC_CODES } from "../../extension/engine";

test("each code has the section that it links to, which opens with its severity", () => {
  const sections = readFileSync("docs/diagnostics.md", "utf8").matchAll(/^### (.+)\s+(\w+)/gm);
  const documented = Array.from(sections, ([, code, severity]) => [code, severity.toLowerCase()]);
  expect(Object.fromEntries(documented)).toEqual(DIAGNOSTIC_CODES);
});
