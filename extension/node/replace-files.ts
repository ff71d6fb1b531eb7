/** Replaces a set of files all together or not at all. */
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, open, rename, rm, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Chunk } from "../engine";

const BYTES_PER_WRITE = 1 << 20;

export interface Replacement {
  readonly path: string;
  readonly chunks: Iterable<Chunk>;
  /** The permissions of the file that it replaces, if there is one. */
  readonly oldMode: number | undefined;
  readonly makesFolders: boolean;
}

type Undo = () => Promise<void>;

/**
 * Writes every file under a temporary name, and renames them only once all are whole. If any step
 * fails, or `afterWrite` throws, the steps before it are undone.
 */
export async function replaceFiles(
  files: readonly Replacement[],
  afterWrite: () => void,
): Promise<void> {
  const staged = files.map((file) => ({
    ...file,
    fresh: temporaryBeside(file.path),
    old: temporaryBeside(file.path),
  }));
  const undo: Undo[] = [];
  try {
    for (const { path, chunks, oldMode, makesFolders, fresh } of staged) {
      if (makesFolders) await makeFolder(dirname(path), undo);
      undo.push(() => rm(fresh, { force: true }));
      await writeChunks(fresh, oldMode, chunks, afterWrite);
    }
    for (const [at, { path, oldMode, fresh, old }] of staged.entries()) {
      // Nothing can fail after the last rename, so that file is replaced in one atomic step.
      if (oldMode !== undefined && at < staged.length - 1) await move(path, old, undo);
      await move(fresh, path, undo);
    }
  } catch (error) {
    for (const step of undo.reverse()) await Promise.allSettled([step()]);
    throw error;
  }
  await Promise.allSettled(staged.map(({ old }) => rm(old, { force: true })));
}

function temporaryBeside(path: string): string {
  return join(dirname(path), `.meshfront-${randomUUID()}.tmp`);
}

async function makeFolder(path: string, undo: Undo[]): Promise<void> {
  if (existsSync(path)) return;
  if (dirname(path) !== path) await makeFolder(dirname(path), undo);
  await mkdir(path);
  undo.push(() => rmdir(path));
}

async function move(from: string, to: string, undo: Undo[]): Promise<void> {
  await rename(from, to);
  undo.push(() => rename(to, from));
}

async function writeChunks(
  path: string,
  mode: number | undefined,
  chunks: Iterable<Chunk>,
  afterWrite: () => void,
): Promise<void> {
  const file = await open(path, "wx", mode);
  try {
    for (const batch of batches(chunks)) {
      await file.writeFile(batch);
      afterWrite();
    }
  } finally {
    await file.close();
  }
}

/** A model of many small curves yields many small chunks, too many to write one at a time. */
function* batches(chunks: Iterable<Chunk>): Iterable<Uint8Array> {
  let held: Uint8Array[] = [];
  let size = 0;
  for (const chunk of chunks) {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    held.push(bytes);
    size += bytes.length;
    if (size < BYTES_PER_WRITE) continue;
    yield Buffer.concat(held);
    held = [];
    size = 0;
  }
  yield Buffer.concat(held);
}
