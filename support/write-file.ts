import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { causeOf, UsageError } from "./usage-error";

export function makeFolder(path: string): void {
  try {
    fs.mkdirSync(path, { recursive: true });
  } catch (problem) {
    throw new UsageError(`cannot make the folder ${path}: ${causeOf(problem)}`);
  }
}

function copyRights(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchmodSync(descriptor, mode);
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems know no rights.
  }
}

function replace(path: string, content: string | Buffer, old?: fs.Stats): void {
  const draft = join(
    dirname(path),
    `.${basename(path).slice(0, 50)}.${randomBytes(6).toString("hex")}`,
  );
  const descriptor = fs.openSync(draft, "wx");
  try {
    try {
      if (old) copyRights(descriptor, old);
      // Unlike a single write, this goes on after a short one, and so meets the error behind it.
      fs.writeFileSync(descriptor, content);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Replaces the file in one step: a reader never sees half of it, and a failure leaves the old one. */
export function writeFile(path: string, content: string | Buffer): void {
  makeFolder(dirname(path));
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a pipe is written to, not replaced.
    if (old && !old.isFile()) fs.writeFileSync(path, content);
    else replace(old ? fs.realpathSync(path) : path, content, old);
  } catch (problem) {
    throw new UsageError(`cannot write ${path}: ${causeOf(problem)}`);
  }
}
