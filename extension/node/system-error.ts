const PHRASES: Partial<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links go round in a circle",
  ENAMETOOLONG: "its name is too long",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
  EBUSY: "another program has locked it",
  ERR_INVALID_ARG_VALUE: "that is not a valid file name",
};

/** Why a file operation failed, as a phrase that can follow a colon. */
export function describeSystemError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return PHRASES[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message;
}
