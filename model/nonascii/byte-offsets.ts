/** (elisp) Text Representations: positions counted in bytes. */
import {
  defun,
  fixnum,
  NIL,
  position,
  unsupported,
  type Check,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { Marker } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";

/** A few primitives read a marker of other text as the place here that is as many bytes in. */
export const positionByBytes: Check<number> = (place) => {
  const { text, size } = currentBuffer();
  if (!(place instanceof Marker) || !place.buffer || place.buffer.text === text)
    return position(place);
  const bytes = place.buffer.text.bytesBefore(place.position);
  const at = text.positionOfByte(bytes);
  const excess = bytes - text.bytesBefore(at);
  return excess === 0 || at > size ? at + excess : unsupported("a byte offset inside a character");
};

function byteToPosition(byte: number): Value {
  const { text, size } = currentBuffer();
  if (byte < 1) return NIL;
  const at = text.positionOfByte(byte - 1);
  return at <= size || text.bytesBefore(at) === byte - 1 ? at : NIL;
}

export const byteOffsets: Definition[] = [
  defun("position-bytes", [position], (at) => {
    const { text, size } = currentBuffer();
    return at < 1 || at > size + 1 ? NIL : 1 + text.bytesBefore(at);
  }),
  defun("byte-to-position", [fixnum], byteToPosition),
];
