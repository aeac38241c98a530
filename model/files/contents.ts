/** (elisp) Writing to Files, (elisp) Visiting Functions */
import type { Buffer } from "../buffers/buffer";
import {
  createBuffer,
  currentBuffer,
  liveBuffers,
  unusedName,
  withBuffer,
} from "../buffers/buffer-list";
import { bufferOrCurrent, checkRegion } from "../buffers/parameters";
import { switchToBuffer } from "../windows/window";
import {
  above,
  anything,
  anythingOrNil,
  asStringOrNil,
  call,
  defmacro,
  defproperty,
  defun,
  defvar,
  equal,
  flag,
  form,
  getValue,
  isNumber,
  LispString,
  NIL,
  rest,
  runHook,
  setValue,
  str,
  sym,
  T,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { directoryPart, fileName, lastPart } from "./file-names";
import { createFile, fileError, fileExists, findFile, isDirectory } from "./file-system";
import { markVisited } from "./reading";
import { wrapping } from "../control/wrappers";
import { withScratchBuffer } from "../buffers/current-buffer";

export function writeFile(name: string, chars: number[]): void {
  if (isDirectory(name)) fileError("Opening output file", "Is a directory", name);
  (findFile(name) ?? createFile(name, "Opening output file", [])).contents = [...chars];
}

function charsToWrite(start: Value, end: Value): number[] {
  if (start instanceof LispString) return start.chars;
  const buffer = currentBuffer();
  if (!buffer.text.multibyte) unsupported("writing a unibyte buffer to a file");
  return start === NIL
    ? buffer.plainSubstring().chars
    : buffer.substring(...checkRegion(start, end)).chars;
}

function writeRegion(
  start: Value,
  end: Value,
  name: string,
  append: Value,
  visit: Value,
  _lock: Value,
  mustBeNew: Value,
): Value {
  const chars = charsToWrite(start, end);
  const existing = findFile(name);
  if (isNumber(append)) unsupported("writing at an offset in a file");
  if (existing && mustBeNew === sym("excl")) fileExists(name);
  if (existing && mustBeNew !== NIL) unsupported("asking before a file is overwritten");
  writeFile(name, append === NIL ? chars : (existing?.contents ?? []).concat(chars));
  if (visit === T || visit instanceof LispString) markVisited(visit === T ? name : fileName(visit));
  return NIL;
}

const bufferVisiting = (name: string): Buffer | undefined =>
  liveBuffers().find((buffer) => equal(getValue("buffer-file-name", buffer), str(name)));

function visit(name: string): Buffer {
  if (isDirectory(name)) unsupported("visiting a directory");
  const buffer = createBuffer(str(unusedName(lastPart(name))));
  withBuffer(buffer, () => {
    if (findFile(name)) call("insert-file-contents", str(name), T);
    markVisited(name);
    setValue("default-directory", str(directoryPart(name)));
    call(above("normal-mode"), T);
    runHook("find-file-hook");
  });
  return buffer;
}

function findFileNoselect(name: string, literally: boolean, wildcards: boolean): Buffer {
  if (literally) unsupported("visiting a file literally");
  if (wildcards && /[*?[]/.test(name)) unsupported("wildcards in a file name");
  return bufferVisiting(name) ?? visit(name);
}

const intoFile = wrapping("with-temp-file", (body, file) =>
  withScratchBuffer(" *temp file*", (scratch) => {
    const result = withBuffer(scratch, body);
    withBuffer(scratch, () => call("write-region", NIL, NIL, file, NIL, 0));
    return result;
  }),
);

export const contents: Definition[] = [
  defun(
    "write-region",
    [anything, anything, fileName, anythingOrNil, anythingOrNil, anythingOrNil, anythingOrNil],
    writeRegion,
  ),
  defvar("buffer-file-name", NIL, { local: "always", coerce: asStringOrNil }),
  defproperty("buffer-file-name", "permanent-local", T),
  defproperty("default-directory", "permanent-local", T),
  defvar("find-file-hook", NIL),
  defun("buffer-file-name", [bufferOrCurrent], (buffer) => getValue("buffer-file-name", buffer)),
  defun("get-file-buffer", [fileName], (name) => bufferVisiting(name) ?? NIL),
  defun("find-file-noselect", [fileName, flag, flag, flag], (name, _quiet, literally, wildcards) =>
    findFileNoselect(name, literally, wildcards),
  ),
  defun(
    "find-file",
    [fileName, flag],
    (name, wildcards) => switchToBuffer(findFileNoselect(name, false, wildcards)),
    {
      interactive: () =>
        form`(list (read-file-name "Find file: " nil default-directory 'confirm-after-completion) t)`,
    },
  ),

  defmacro("with-temp-file", [anything, rest(anything)], (file, body) => intoFile(body, file)),
];
