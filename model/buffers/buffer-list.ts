/** (elisp) The Buffer List, (elisp) Current Buffer */
import {
  above,
  error,
  getValue,
  LispString,
  runHook,
  session,
  sessionState,
  setLocal,
  str,
  sym,
  T,
} from "../lisp/kernel";
import { Buffer } from "./buffer";
import { handOver } from "./sharing";

const DIRECTORY = above("default-directory");

function inMode(buffer: Buffer, mode: string, modeName: string): Buffer {
  buffer.locals.set(sym("major-mode"), sym(mode)).set(sym("mode-name"), str(modeName));
  return buffer;
}

function asMessageLog(log: Buffer): Buffer {
  log.locals.set(sym("buffer-read-only"), T).set(sym("buffer-undo-list"), T);
  return inMode(log, "messages-buffer-mode", "Messages");
}

export const messageLog = (): Buffer =>
  findBuffer("*Messages*") ?? asMessageLog(createBuffer(str("*Messages*")));

/** The live buffers, in the order of `buffer-list`. */
export const liveBuffers = sessionState((): Buffer[] => [
  inMode(new Buffer(str("*scratch*")), "lisp-interaction-mode", "Lisp Interaction"),
  new Buffer(str(" *Minibuf-0*")),
  asMessageLog(new Buffer(str("*Messages*"))),
]);

export const currentBuffer = (): Buffer => session().scope as Buffer;

export function setBuffer(buffer: Buffer): Buffer {
  if (!buffer.live) error("Selecting deleted buffer");
  const previous = currentBuffer();
  if (previous !== buffer) handOver(previous, buffer);
  return (session().scope = buffer);
}

/** Like `save-current-buffer`. */
export function savingCurrentBuffer<Result>(body: () => Result): Result {
  const saved = currentBuffer();
  try {
    return body();
  } finally {
    if (saved.live) setBuffer(saved);
  }
}

/** Like `with-current-buffer`. */
export function withBuffer<Result>(buffer: Buffer, body: () => Result): Result {
  return savingCurrentBuffer(() => {
    setBuffer(buffer);
    return body();
  });
}

export function findBuffer(name: string): Buffer | undefined {
  return liveBuffers().find((buffer) => buffer.name.text === name);
}

/** Puts a new buffer on the list, and runs no hook. */
export function enlistBuffer(name: LispString, inhibitsHooks: boolean, base?: Buffer): Buffer {
  if (name.chars.length === 0) error("Empty string for buffer name is not allowed");
  const buffer = new Buffer(str(name.text), inhibitsHooks, base);
  if (name.text.startsWith(" ")) setLocal(above("buffer-undo-list"), T, buffer);
  setLocal(above("major-mode"), sym("fundamental-mode"), buffer);
  setLocal(DIRECTORY, getValue(DIRECTORY), buffer);
  liveBuffers().push(buffer);
  return buffer;
}

export function createBuffer(name: LispString, inhibitsHooks = false): Buffer {
  const buffer = enlistBuffer(name, inhibitsHooks);
  announceListChange(buffer);
  return buffer;
}

export function announceListChange(subject: Buffer): void {
  if (!subject.inhibitsHooks) runHook("buffer-list-update-hook");
}

/** Like `get-buffer-create`. */
export const ensureBuffer = (name: string): Buffer => findBuffer(name) ?? createBuffer(str(name));

/** Like `generate-new-buffer-name`. */
export function unusedName(name: string, acceptable?: string): string {
  let candidate = name;
  for (let count = 2; candidate !== acceptable && findBuffer(candidate); count++) {
    // For a hidden buffer Emacs draws the number at random.
    candidate = name.startsWith(" ") ? `${name}-${count}` : `${name}<${count}>`;
  }
  return candidate;
}
