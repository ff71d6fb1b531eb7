// Usage: node scripts/build.mjs [BUNDLE...]. With no names, builds all that is shipped.
import { build } from "esbuild";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { thirdPartyNotices } from "./notices.mjs";
import { ROOT } from "./project.mjs";

const node = { platform: "node", target: "node20", format: "cjs", mainFields: ["module", "main"] };
const browser = { platform: "browser", target: "es2022", format: "iife", minify: true };

const SHIPPED = {
  cli: { ...node, entry: "extension/cli/main.ts", banner: { js: "#!/usr/bin/env node" } },
  server: { ...node, entry: "extension/server/main.ts" },
  extension: { ...node, entry: "extension/host/main.ts", external: ["vscode"] },
  worker: { ...node, entry: "extension/host/worker/main.ts" },
  webview: { ...browser, entry: "webview/main.ts" },
  study: { ...browser, entry: "webview/study/main.ts" },
};

const BUNDLES = {
  ...SHIPPED,
  bench: {
    ...node,
    entry: "test/bench/main.ts",
    outfile: "dist/bench.mjs",
    format: "esm",
    packages: "external",
  },
};

function bundle(name) {
  const { entry, ...options } = BUNDLES[name];
  return build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile: `dist/${name}.js`,
    bundle: true,
    sourcemap: true,
    // Inlines constants, which speeds up the mesher's inner loops.
    minifySyntax: true,
    metafile: true,
    logLevel: "warning",
    ...options,
  });
}

const names = process.argv.slice(2);
const unknown = names.find((name) => !Object.hasOwn(BUNDLES, name));
if (unknown !== undefined) {
  console.error(`There is no bundle "${unknown}". Choose from ${Object.keys(BUNDLES).join(", ")}.`);
  process.exit(2);
}

if (names.length > 0) {
  await Promise.all(names.map(bundle));
} else {
  const results = await Promise.all(Object.keys(SHIPPED).map(bundle));
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(join(ROOT, "dist/THIRD-PARTY-NOTICES.txt"), thirdPartyNotices(inputs));
}
