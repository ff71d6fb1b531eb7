import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { startClient } from "./client";

const bowTie = readFileSync("test/cases/faulty/bow-tie.geo", "utf8");
const square = readFileSync("test/cases/square.geo", "utf8");

test.each(["étude 1.geo", "untitled:Untitled-1"])(
  "diagnostics follow the text of %s",
  async (name) => {
    const client = await startClient();
    await client.open(name, bowTie);
    const [found] = await client.shows(name, ["self-intersection"]);
    expect(found.range.start).toEqual({ line: 10, character: 0 });
    expect(
      found.relatedInformation.map(({ location }) => [location.uri, location.range.start.line]),
    ).toEqual([
      [client.uriOf(name), 7],
      [client.uriOf(name), 9],
    ]);
    await client.edit(name, square);
    await client.shows(name, []);
    await client.edit(name, "a = b;");
    await client.shows(name, ["undefined-name"]);
    await client.close(name);
    await client.shows(name, []);
  },
);

test("an include is read from its buffer while open, and from disk otherwise", async () => {
  const client = await startClient();
  await client.open("main.geo", 'h = 1;\nInclude "part.geo";');
  await client.shows("main.geo", ["include-not-found"]);
  await client.write("part.geo", "a = unknown;");
  const [found] = await client.shows("part.geo", ["undefined-name"]);
  expect(found.relatedInformation.at(-1).location.uri).toBe(client.uriOf("main.geo"));
  await client.shows("main.geo", []);
  await client.open("part.geo", "a = 1;");
  await client.shows("part.geo", []);
  await client.close("part.geo");
  await client.shows("part.geo", ["undefined-name"]);
});

test("a fragment is judged in the open file that includes it", async () => {
  const client = await startClient();
  await client.open("part.geo", "a = h;");
  await client.shows("part.geo", ["undefined-name"]);
  await client.open("main.geo", 'h = 1;\nInclude "part.geo";');
  await client.shows("part.geo", []);
  await client.close("main.geo");
  await client.shows("part.geo", ["undefined-name"]);
});

test.each([
  [true, []],
  [false, ["include-not-found"]],
])("an include from outside the workspace, with trust %s", async (trusted, codes) => {
  const client = await startClient(trusted);
  await client.open("main.geo", `Include "${resolve("test/cases/square.geo")}";`);
  await client.shows("main.geo", codes);
});

test("a slow script gives way to newer edits, and is still checked in the end", async () => {
  const client = await startClient();
  const endless = "For i In {1:1e12}\n  a = Sin(i);\nEndFor";
  await client.open("slow.geo", endless);
  await client.open("quick.geo", "a = b;");
  await client.shows("quick.geo", ["undefined-name"]);
  await client.shows("slow.geo", ["limit-exceeded"]);
  expect(client.heardOf()).toEqual(["quick.geo", "slow.geo"].map(client.uriOf));
  await client.edit("slow.geo", `\n${endless}`);
  await client.edit("slow.geo", square);
  await client.shows("slow.geo", []);
});
