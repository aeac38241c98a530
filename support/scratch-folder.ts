import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { causeOf, UsageError } from "./usage-error";

let root: string | undefined;

export function removeFolder(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}

/** The folder that holds the others, once there is one. */
export const scratchRoot = (): string | undefined => root;

/** A new empty folder that is gone when this process ends. */
export function scratchFolder(): string {
  try {
    if (!root) {
      const made = (root = mkdtempSync(resolve(tmpdir(), "elisp-conformance-")));
      process.on("exit", () => removeFolder(made));
    }
    return mkdtempSync(join(root, "t"));
  } catch (problem) {
    throw new UsageError(`cannot make a temporary folder in ${tmpdir()}: ${causeOf(problem)}`);
  }
}
