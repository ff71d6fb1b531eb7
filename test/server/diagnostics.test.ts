import { once } from "node:events";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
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

test("a slow script holds up neither completion nor formatting", async () => {
  const client = await startClient();
  await client.open("slow.geo", "width = 1; For i In {1:1e12}\na=Sin(i);\nEndFor\nb = ");
  const { items } = await client.request("completion", "slow.geo", {
    position: { line: 3, character: 4 },
  });
  const edits = await client.request("formatting", "slow.geo", {
    options: { insertSpaces: true, tabSize: 2 },
  });
  expect(client.heardOf()).toEqual([]);
  expect(items.map(({ label }) => label)).toContain("width");
  expect(edits).not.toEqual([]);
});

test("a code links to the manual on disk, and its severity can be set", async () => {
  const client = await startClient();
  await client.open("a.geo", bowTie);
  const [found] = await client.shows("a.geo", ["self-intersection"]);
  const link = new URL(found.codeDescription.href);
  expect(readFileSync(fileURLToPath(link), "utf8")).toContain(`\n### ${link.hash.slice(1)}\n`);

  const choose = (choice) =>
    client.connection.sendNotification("workspace/didChangeConfiguration", {
      settings: { meshfront: { diagnostics: { severity: { "self-intersection": choice } } } },
    });
  await choose("off");
  await client.shows("a.geo", []);
  await choose("hint");
  expect(await client.shows("a.geo", ["self-intersection"])).toMatchObject([{ severity: 4 }]);
});

test("what a script prints is logged on opening and saving, not on each edit", async () => {
  const client = await startClient();
  await client.open("a.geo", 'Printf("area %g", 2 * 3);');
  await client.shows("a.geo", []);
  await client.edit("a.geo", 'Printf("area %g", 7); a = b;');
  await client.shows("a.geo", ["undefined-name"]);
  await client.edit("a.geo", 'Printf("area %g", 8);');
  await client.save("a.geo");
  await expect
    .poll(() => client.logged, { timeout: 20_000 })
    .toEqual(["a.geo prints:\narea 6", "a.geo prints:\narea 8"]);
});

test("an untrusted workspace shows nothing of what lies outside it", async () => {
  const client = await startClient(false);
  const start = `Include "${resolve("test/cases").replaceAll("\\", "/")}/`;
  await client.open("main.geo", `${start}square.geo";`);
  const position = { line: 0, character: start.length };
  expect((await client.request("completion", "main.geo", { position })).items).toEqual([]);
  expect(await client.request("documentLink", "main.geo")).toEqual([]);
});

test("the server ends when the editor says so", async () => {
  const { connection, server } = await startClient();
  await connection.sendRequest("shutdown");
  const exit = once(server, "exit");
  await connection.sendNotification("exit");
  expect(await exit).toEqual([0, null]);
});
