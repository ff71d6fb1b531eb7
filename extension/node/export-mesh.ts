import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { type Chunk, formatNamed, type Mesh, type Model, serialiseMesh } from "../engine";
import { realPathOrName } from "./file-reader";
import { describeSystemError } from "./system-error";

const BYTES_PER_WRITE = 1 << 20;

export interface ExportRequest {
  readonly model: Model;
  readonly mesh: Mesh;
  /** The name of one of `FORMATS`. */
  readonly format: string;
  readonly path: string;
  readonly onProgress?: (fraction: number) => void;
  readonly signal?: AbortSignal;
}

/** An export that could not be made. Its message is written for the user. */
export class ExportError extends Error {
  constructor(path: string, reason: string) {
    super(`Cannot write ${path}: ${reason}.`);
  }
}

/**
 * Writes every file under a temporary name, and renames them only once all are whole, so that a
 * failure or a cancellation leaves the old files as they were. Rejects with an ExportError, or
 * with the signal's reason.
 */
export async function exportMesh(
  request: ExportRequest,
): Promise<{ files: string[]; notes: string[] }> {
  const { model, mesh, path, onProgress, signal } = request;
  const format = formatNamed(request.format);
  if (!format) throw new ExportError(path, `there is no format named ${request.format}`);
  const output = serialiseMesh(model, mesh, format, basename(path));
  const files = output.files.map(({ name, chunks }) => {
    const chosen = join(dirname(path), name);
    // Through a link, it is the file that is replaced.
    const target = realPathOrName(chosen);
    const temporary = join(dirname(target), `.meshfront-${randomUUID()}.tmp`);
    return { name, chunks, chosen, target, temporary };
  });
  try {
    for (const { name, chunks, chosen, temporary } of files) {
      const mode = modeForReplacing(chosen, model);
      if (name.includes("/")) await mkdir(dirname(temporary), { recursive: true });
      await writeChunks(temporary, mode, chunks, () => {
        onProgress?.(output.progress());
        signal?.throwIfAborted();
      });
    }
    signal?.throwIfAborted();
    for (const { temporary, target } of files) await rename(temporary, target);
  } catch (error) {
    await Promise.allSettled(files.map(({ temporary }) => rm(temporary, { force: true })));
    const isSystemError = error instanceof Error && "code" in error && error !== signal?.reason;
    throw isSystemError ? new ExportError(path, describeSystemError(error)) : error;
  }
  onProgress?.(1);
  return { files: files.map(({ chosen }) => chosen), notes: [...output.notes] };
}

/** The permissions of the file at `path`, if there is one. Throws if it must not be replaced. */
function modeForReplacing(path: string, model: Model): number | undefined {
  const target = realPathOrName(path);
  if (model.files.some((source) => realPathOrName(source.path) === target)) {
    throw new ExportError(path, "it is a source file of this model");
  }
  if (/\.geo$/i.test(target))
    throw new ExportError(path, "a mesh never takes the name of a .geo file");
  const status = statSync(path, { throwIfNoEntry: false });
  if (status && !status.isFile()) {
    throw new ExportError(
      path,
      status.isDirectory() ? "it is a folder" : "it is not a regular file",
    );
  }
  return status?.mode;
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
