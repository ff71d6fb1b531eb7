// Stands in for @vscode/spdlog, which needs a compiler. Without it the Output view stays empty.
/* eslint-disable @typescript-eslint/no-require-imports -- the package that it replaces is CommonJS */
const { appendFileSync, mkdirSync } = require("node:fs");
const { dirname } = require("node:path");

const ignore = () => {};

exports.setFlushOn = ignore;

exports.createAsyncRotatingLogger = async (_name, path) => {
  mkdirSync(dirname(path), { recursive: true });
  let ending = "\n";
  const write = (text) => appendFileSync(path, text + ending);
  const levels = ["trace", "debug", "info", "warn", "error", "critical"];
  return {
    ...Object.fromEntries(levels.map((level) => [level, write])),
    clearFormatters: () => (ending = ""),
    setPattern: ignore,
    setLevel: ignore,
    flush: ignore,
    drop: ignore,
  };
};
