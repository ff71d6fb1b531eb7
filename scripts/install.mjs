// Installs the locked dependencies unless they are there, so that any npm script works on a fresh clone.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { npm, ROOT } from "./project.mjs";

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));

function isMissing([folder, { version, optional }]) {
  if (folder === "" || optional) return false;
  if (!existsSync(join(ROOT, folder, "package.json"))) return true;
  return readJson(folder, "package.json").version !== version;
}

if (Object.entries(readJson("package-lock.json").packages).some(isMissing)) {
  npm(["ci", "--include=dev", "--ignore-scripts"]);
}
