import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.mjs";
import { writeVsix } from "./vsix.mjs";

const { name, version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
await writeVsix(join(ROOT, `${name}-${version}.vsix`));
