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

/** Text in pieces need not be in memory all at once. */
export type Content = string | Buffer | Iterable<string>;

const CHARACTERS_IN_ONE_WRITE = 1 << 18;

/** Unlike a single write, `writeFileSync` goes on after a short one, and so meets the error behind it. */
function writeAll(descriptor: number, content: Content): void {
  if (typeof content === "string" || Buffer.isBuffer(content)) {
    return fs.writeFileSync(descriptor, content);
  }
  let pending = "";
  for (const piece of content) {
    pending += piece;
    if (pending.length < CHARACTERS_IN_ONE_WRITE) continue;
    fs.writeFileSync(descriptor, pending);
    pending = "";
  }
  fs.writeFileSync(descriptor, pending);
}

function writeInPlace(path: string, content: Content): void {
  const descriptor = fs.openSync(path, "w");
  try {
    writeAll(descriptor, content);
  } finally {
    fs.closeSync(descriptor);
  }
}

function replace(path: string, content: Content, old?: fs.Stats): void {
  const draft = join(
    dirname(path),
    `.${basename(path).slice(0, 50)}.${randomBytes(6).toString("hex")}`,
  );
  const descriptor = fs.openSync(draft, "wx");
  try {
    try {
      if (old) copyRights(descriptor, old);
      writeAll(descriptor, content);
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
export function writeFile(path: string, content: Content): void {
  makeFolder(dirname(path));
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a pipe is written to, not replaced.
    if (old && !old.isFile()) writeInPlace(path, content);
    else replace(old ? fs.realpathSync(path) : path, content, old);
  } catch (problem) {
    throw new UsageError(`cannot write ${path}: ${causeOf(problem)}`);
  }
}
