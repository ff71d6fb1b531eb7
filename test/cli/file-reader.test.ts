import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createFileReader, FILE_SIZE_LIMIT } from "../../extension/node/file-reader";
import { scratchFolder } from "./scratch";

test("names are relative to the including file, with either slash", () => {
  const folder = scratchFolder({ "parts/é.inc": "a = 1;" });
  const reader = createFileReader();
  const path = reader.resolve("parts\\é.inc", join(folder, "main.geo"));
  expect(String(reader.read(path).content)).toBe("a = 1;");
  expect(reader.resolve(path, "elsewhere/main.geo")).toBe(path);
});

test("an editor's text stands in for the file, even when empty", () => {
  const path = join(scratchFolder({ "a.geo": "saved" }), "a.geo");
  expect(createFileReader({ overlay: () => "" }).read(path)).toEqual({ content: "" });
});

test("says why a file cannot be read", () => {
  const folder = scratchFolder({ "huge.geo": "" });
  truncateSync(join(folder, "huge.geo"), FILE_SIZE_LIMIT + 1);
  const failure = (name) => createFileReader().read(join(folder, name)).failure;
  expect(failure("huge.geo")).toMatch(/limit of 64 MiB/);
  expect(failure("missing.geo")).toMatch(/no such file/);
  expect(failure(".")).toMatch(/folder/);
  expect(failure("a\0b")).toMatch(/not a valid file name/);
});

test("confinement follows links and does not tell what exists outside", () => {
  const folder = scratchFolder({ "work/..in.geo": "in", "work-other/out.geo": "out" });
  symlinkSync(join(folder, "work-other"), join(folder, "work/link"), "junction");
  const reader = createFileReader({ confinedTo: [join(folder, "work")] });
  expect(String(reader.read(join(folder, "work/..in.geo")).content)).toBe("in");
  for (const name of ["work-other/out.geo", "work/link/out.geo", "work/link/missing.geo"]) {
    expect(reader.read(join(folder, name)).failure).toMatch(/outside the workspace/);
  }
});
