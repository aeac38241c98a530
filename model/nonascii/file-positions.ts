/** (elisp) Text Representations: positions in the file that would hold the buffer's text. */
import {
  anythingOrNil,
  defun,
  fixnum,
  isRawByte,
  NIL,
  orRefused,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { currentBuffer } from "../buffers/buffer-list";
import { encodeText } from "./codecs";
import { codingSystem } from "./coding-systems";

/** The offset of each position. Emacs is exact for these coding systems, whatever quality is asked. */
function offsets(name: Value): number[] {
  if (name === NIL) unsupported("the coding system of a buffer's file");
  const [buffer, system] = [currentBuffer(), codingSystem(name)];
  const isPlain =
    buffer.text.multibyte && !buffer.narrowed && !buffer.plainSubstring().chars.some(isRawByte);
  if (!isPlain || !["utf-8", "latin-1"].includes(system.family.encoding)) {
    unsupported("file positions in this text");
  }
  const sizeOf = (start: number, end: number): number =>
    encodeText(buffer.plainSubstring(start, end), system).text.chars.length;
  const found = [sizeOf(1, 1)];
  for (let at = 1; at <= buffer.size; at++)
    found.push(found[at - 1] + sizeOf(at, at + 1) - found[0]);
  return found;
}

const outside = (): never => unsupported("a position outside the file");

export const filePositions: Definition[] = [
  defun(
    "bufferpos-to-filepos",
    [orRefused(fixnum), anythingOrNil, anythingOrNil],
    (at, _quality, name) => offsets(name)[at - 1] ?? outside(),
  ),
  defun(
    "filepos-to-bufferpos",
    [orRefused(fixnum), anythingOrNil, anythingOrNil],
    (byte, _quality, name) => {
      const all = offsets(name);
      if (byte < 0 || byte >= all[all.length - 1]) outside();
      return (
        Math.max(
          all.findLastIndex((offset) => offset <= byte),
          0,
        ) + 1
      );
    },
  ),
];
