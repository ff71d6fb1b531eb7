import javascript from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const vscode = { regex: "^vscode$", message: "Only extension/host imports vscode." };
const engineInsides = { regex: "/engine/.", message: "engine/index.ts is the engine's one door." };
const node = { regex: "^node:", message: "This code must also run without Node." };
const outsideEngine = {
  regex: "\\./(host|server|cli|node|webview)(/|$)",
  message: "The engine knows nothing of its callers.",
};
const toolkit = {
  regex: "^@vscode/webview-ui-toolkit",
  message: "The toolkit is imported in webview/toolkit.ts alone, so that it can be swapped.",
};

/** Each stage of the engine may import only the stages before it. */
const STAGES = ["geometry", "language", "sizing", "checks", "mesh", "formats", "accuracy"];

function forbid(files, ...patterns) {
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const stageRules = STAGES.slice(0, -1).map((stage, index) =>
  forbid(`extension/engine/${stage}/**`, vscode, node, outsideEngine, {
    regex: `^(\\.\\./)+(${STAGES.slice(index + 1).join("|")})(/|$)`,
    message: `Data flows one way: ${STAGES.join(", ")}.`,
  }),
);

export default defineConfig(
  { ignores: ["dist", ".cache"] },
  javascript.configs.recommended,
  typescript.configs.recommended,
  { rules: { "no-undef": "off", "no-eval": "error", "no-new-func": "error", eqeqeq: "error" } },
  {
    files: ["extension/**/*.ts", "webview/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "max-lines": ["error", { max: 400, skipBlankLines: true, skipComments: true }],
      "max-lines-per-function": ["error", { max: 70, skipBlankLines: true, skipComments: true }],
    },
  },
  forbid("extension/**", vscode, engineInsides),
  forbid("extension/host/**", engineInsides),
  forbid("extension/engine/**", vscode, node, outsideEngine),
  stageRules,
  forbid("webview/**", vscode, node, engineInsides, toolkit),
  forbid("webview/toolkit.ts", vscode, node, engineInsides),
);
