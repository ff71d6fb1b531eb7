import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import {
  BLOCK_WORDS,
  CLAUSES,
  CONSTANTS,
  FIELDS,
  FUNCTIONS,
  parse,
  SourceFile,
  STATEMENTS,
} from "../../extension/engine";
import grammar from "../../syntaxes/gmsh.tmLanguage.json";
import snippets from "../../syntaxes/snippets.json";

test("the grammar gives the scopes marked in scopes.geo", () => {
  const runner = "node_modules/vscode-tmgrammar-test/dist/unit.js";
  const { status, stdout } = spawnSync(
    process.execPath,
    [runner, "--grammar", "syntaxes/gmsh.tmLanguage.json", "test/syntaxes/scopes.geo"],
    { encoding: "utf8" },
  );
  expect(stdout).toContain("run successfuly");
  expect(status).toBe(0);
});

test("the grammar knows every word of the language", () => {
  const { keywords, constants, functions, fields } = grammar.repository;
  const known = new Set(JSON.stringify([keywords, constants, functions, fields]).match(/\w+/g));
  const words = [...STATEMENTS, ...BLOCK_WORDS, ...CLAUSES, ...FUNCTIONS, ...CONSTANTS, ...FIELDS]
    .flatMap(({ name, aliases }) => [name, ...aliases])
    .flatMap((spelling) => spelling.split(" "));
  expect(words.filter((word) => !known.has(word) && !known.has(`b${word}`))).toEqual([]);
});

test.each(Object.entries(snippets))("the snippet %s is valid as it comes", (_, { body }) => {
  const defaults = { 0: "" };
  const text = [body]
    .flat()
    .join("\n")
    .replace(
      /\$\{(\d+)(?::([^}]*)|\|(\w+)[^}]*)\}/g,
      (_, stop, value, choice) => (defaults[stop] = value ?? choice),
    )
    .replace(/\$(\d+)/g, (_, stop) => defaults[stop]);
  expect(parse(new SourceFile("a.geo", text)).diagnostics).toEqual([]);
});
