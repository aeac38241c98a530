/** (elisp) Text Representations: a few primitives read a marker by its offset in bytes. */
import {
  defun,
  NIL,
  type Definition,
  FIRST_RAW_BYTE,
  position,
  unsupported,
  type Check,
} from "../lisp/kernel";
import { Marker, type Buffer } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";

/** The first character that takes two bytes, three bytes and so on. */
const LONGER_FROM = [0x80, 0x800, 0x10000, 0x200000];

const byteLength = (char: number): number =>
  char >= FIRST_RAW_BYTE ? 2 : 1 + LONGER_FROM.filter((first) => char >= first).length;

const bytesBefore = ({ chars }: Buffer, at: number): number =>
  chars.slice(0, at - 1).reduce((sum, char) => sum + byteLength(char), 0);

/** For a marker of another buffer, the place in the current one that is as many bytes in. */
export const positionByBytes: Check<number> = (place) => {
  const { chars, markers } = currentBuffer();
  if (!(place instanceof Marker) || !place.buffer || markers.has(place)) return position(place);
  let bytes = bytesBefore(place.buffer, place.position);
  let count = 0;
  while (bytes > 0) bytes -= byteLength(chars[count++] ?? 0);
  return bytes === 0 ? count + 1 : unsupported("a byte offset inside a character");
};

export const positionBytes: Definition = defun("position-bytes", [position], (at) =>
  at < 1 || at > currentBuffer().size + 1 ? NIL : 1 + bytesBefore(currentBuffer(), at),
);
