/** (elisp) Reading from Files */
import { currentBuffer } from "../buffers/buffer-list";
import { deleteText, insertText } from "../buffers/changes";
import {
  defun,
  error,
  flag,
  isNumber,
  LispString,
  list,
  NIL,
  optional,
  policy,
  setValue,
  str,
  T,
  toDouble,
  unsupported,
  withBindings,
  wrongType,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { setUndoList, undoList } from "../text/undo-list";
import { fileName } from "./file-names";
import { existingFile, fileError, findFile } from "./file-system";

/** Whether point at the end of the text that REPLACE changes stays at its end. */
export const pointEndsReplacement = policy(true);

export function readFile(name: string): LispString {
  const { contents } = existingFile(name, "Opening input file");
  return contents ? new LispString([...contents]) : fileError("Read error", "Is a directory", name);
}

export function markVisited(name: string): void {
  setValue("buffer-file-name", str(name));
  currentBuffer().modified = false;
}

function offset(value: Value): number {
  const bytes = isNumber(value) ? toDouble(value) : NaN;
  return Number.isInteger(bytes) && bytes >= 0 ? bytes : wrongType("file-offset", value);
}

function portion(chars: number[], from = 0, to = chars.length): number[] {
  if (from > Math.min(to, chars.length)) unsupported("a part of a file that starts after its end");
  if (chars.slice(0, to).some((char) => char > 127))
    unsupported("counting the bytes of non-ASCII text");
  return chars.slice(from, to);
}

/** Leaves point before the text, and returns its length. */
function insertAfterPoint(chars: number[]): number {
  const buffer = currentBuffer();
  const { point } = buffer;
  insertText(new LispString(chars));
  buffer.point = point;
  return chars.length;
}

/** Filling a buffer that starts to visit a file is no change to it. */
function fillBuffer(chars: number[]): number {
  if (currentBuffer().size > 0) error("Cannot do file visiting in a non-empty buffer");
  const hadHistory = undoList() !== NIL;
  withBindings({ "inhibit-modification-hooks": T }, () => insertAfterPoint(chars));
  if (!hadHistory) setUndoList(NIL);
  return chars.length;
}

function sharedLength(one: number[], other: number[]): number {
  const differing = one.findIndex((char, index) => char !== other[index]);
  return differing < 0 ? one.length : differing;
}

/** Changes only what lies between the common start and end. Point keeps its share of that. */
function replaceContents(chars: number[]): number {
  const buffer = currentBuffer();
  const { point, pointMin, pointMax } = buffer;
  const old = buffer.substring(pointMin, pointMax).chars;
  const head = sharedLength(old, chars);
  const tail = sharedLength(old.slice(head).reverse(), chars.slice(head).reverse());
  const [start, end] = [pointMin + head, pointMax - tail];
  deleteText(start, end);
  buffer.point = start;
  const length = insertAfterPoint(chars.slice(head, chars.length - tail));
  if (point <= start) buffer.point = point;
  else if (point > end) buffer.point = point - end + start + length;
  else if (point < end || pointEndsReplacement())
    buffer.point = start + Math.floor((length * (point - start)) / (end - start));
  return length;
}

function insertFileContents(
  name: string,
  visit: boolean,
  from: number | undefined,
  to: number | undefined,
  replace: boolean,
): Value {
  if (!currentBuffer().text.multibyte) unsupported("reading a file into a unibyte buffer");
  const isPart = from !== undefined || to !== undefined;
  if (isPart && visit) error("Attempt to visit less than an entire file");
  if (isPart && replace) unsupported("replacing text with part of a file");
  if (visit && !findFile(name)) {
    if (!replace && currentBuffer().size > 0) unsupported("a missing file in a buffer with text");
    markVisited(name);
  }
  const { chars } = readFile(name);
  const insert = replace ? replaceContents : visit ? fillBuffer : insertAfterPoint;
  const length = insert(isPart ? portion(chars, from, to) : chars);
  if (visit) markVisited(name);
  return list(str(name), length);
}

export const reading: Definition[] = [
  defun(
    "insert-file-contents",
    [fileName, flag, optional(offset), optional(offset), flag],
    insertFileContents,
  ),
];
