import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, normalize, relative, resolve, sep } from "node:path";
import type { FileReader } from "../engine";
import { describeSystemError } from "./system-error";

const MEBIBYTE = 1024 * 1024;
export const FILE_SIZE_LIMIT = 64 * MEBIBYTE;

export interface FileReaderSettings {
  /** The text of a file that an editor holds, which stands in for what is on disk. */
  readonly overlay?: (path: string) => string | undefined;
  /** Folders outside which nothing is read, whatever links lead there. */
  readonly confinedTo?: readonly string[];
}

export function createFileReader({ overlay, confinedTo }: FileReaderSettings = {}): FileReader {
  return {
    resolve(name, from) {
      // Files written on Windows separate folders with backslashes.
      const portable = name.replaceAll("\\", "/");
      return isAbsolute(portable) ? normalize(portable) : join(dirname(from), portable);
    },
    read(path) {
      const text = overlay?.(path);
      // A buffer that was never saved has no place on disk to judge.
      if (confinedTo && (text === undefined || isAbsolute(path)) && !isInside(confinedTo, path)) {
        return { failure: "it is outside the workspace, which is not trusted" };
      }
      if (text !== undefined) return { content: text };
      try {
        return readFromDisk(path);
      } catch (error) {
        return { failure: describeSystemError(error) };
      }
    },
  };
}

function readFromDisk(path: string): ReturnType<FileReader["read"]> {
  // Reading a pipe or a device might never end.
  const status = statSync(path);
  if (status.isDirectory()) return { failure: "it is a folder" };
  if (!status.isFile()) return { failure: "it is not a regular file" };
  if (status.size > FILE_SIZE_LIMIT) {
    const failure = `it is larger than the limit of ${FILE_SIZE_LIMIT / MEBIBYTE} MiB`;
    return { failure, tooLarge: true };
  }
  return { content: readFileSync(path) };
}

/** The path with links followed as far as it exists. */
export function realPathOrName(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPathOrName(parent), basename(absolute));
  }
}

/** A missing file is judged by its name, so that the answer never tells what exists outside. */
export function isInside(folders: readonly string[], path: string): boolean {
  const realPath = realPathOrName(path);
  return folders.some((folder) => contains(realPathOrName(folder), realPath));
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}
