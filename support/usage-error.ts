/** A problem that the user can fix. It is shown as its message alone, and the exit status is 2. */
export class UsageError extends Error {
  override name = "UsageError";
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the limit on the size of a file is reached",
  EROFS: "the file system is read-only",
};

export function causeOf(problem: unknown): string {
  if (!(problem instanceof Error)) return String(problem);
  return SYSTEM_CAUSES[(problem as NodeJS.ErrnoException).code ?? ""] ?? problem.message;
}
