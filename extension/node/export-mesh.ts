import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { formatNamed, type Mesh, type Model, serialiseMesh } from "../engine";
import { realPathOrName } from "./file-reader";
import { replaceFiles } from "./replace-files";
import { describeSystemError } from "./system-error";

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
 * A failure or a cancellation leaves the old files as they were. Rejects with an ExportError, or
 * with the signal's reason.
 */
export async function exportMesh(
  request: ExportRequest,
): Promise<{ files: string[]; notes: string[] }> {
  const { model, mesh, path, onProgress, signal } = request;
  const format = formatNamed(request.format);
  if (!format) throw new ExportError(path, `there is no format named ${request.format}`);
  const output = await serialiseMesh(model, mesh, format, basename(path));
  const files = output.files
    .map((file) => ({ ...file, chosen: join(dirname(path), file.name) }))
    .filter(({ onlyIfMissing, chosen }) => !(onlyIfMissing && existsSync(chosen)));
  try {
    const replacements = files.map(({ chunks, chosen }) => ({
      // Through a link, it is the file that is replaced.
      path: realPathOrName(chosen),
      chunks,
      oldMode: modeForReplacing(chosen, model),
      makesFolders: format.output === "folder",
    }));
    await replaceFiles(replacements, () => {
      onProgress?.(output.progress());
      signal?.throwIfAborted();
    });
  } catch (error) {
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
