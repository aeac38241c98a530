import { statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";

/** The path below the folder, with slashes, if it is there. */
export function within(folder: string, path: string): string | undefined {
  const below = relative(folder, path);
  return below.split(sep)[0] === ".." || isAbsolute(below) ? undefined : below.replaceAll(sep, "/");
}

/** Short where the path is below the current folder. */
export const shownPath = (path: string): string =>
  (within(process.cwd(), resolve(path)) ?? resolve(path)) || ".";

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
