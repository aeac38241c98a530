/** (elisp) Selecting a Representation, and the bytes of (elisp) Character Codes, in buffers. */
import {
  allocatable,
  anything,
  anythingOrNil,
  bool,
  byteLength,
  cons,
  decodeBytes,
  defproperty,
  defun,
  defvar,
  encodeChars,
  error,
  FIRST_RAW_BYTE,
  fixnum,
  flag,
  getValue,
  LispString,
  list,
  multibyteChars,
  naturalNumber,
  NIL,
  optional,
  position,
  setValue,
  signal,
  string,
  sym,
  T,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { currentBuffer } from "../buffers/buffer-list";
import { keepsUndo } from "../buffers/change-protocol";
import { insertText, recodeText } from "../buffers/changes";
import { UNDO_LIST } from "../buffers/sharing";

const bytesInUnibyteText = (char: number): number =>
  char >= FIRST_RAW_BYTE ? 1 : byteLength(char);

function makeUnibyte({ chars }: LispString): void {
  const positions = [1];
  chars.forEach((char, index) => positions.push(positions[index] + bytesInUnibyteText(char)));
  recodeText(encodeChars(chars), (at) => positions[at - 1]);
}

/** A position inside a sequence of bytes goes to the end of its character. */
function makeMultibyte(chars: number[]): void {
  const positions = [1];
  chars.forEach((char, index) => {
    for (let rest = bytesInUnibyteText(char); rest > 0; rest--) positions.push(index + 2);
  });
  recodeText(chars, (at) => positions[at - 1]);
}

function setBufferMultibyte(choice: Value): Value {
  const buffer = currentBuffer();
  if (buffer.base) error("Cannot do ‘set-buffer-multibyte’ on an indirect buffer");
  if (buffer.text.multibyte === (choice !== NIL)) return choice;
  if (buffer.narrowed) error("Changing multibyteness in a narrowed buffer");
  const old = buffer.plainSubstring();
  if (choice === NIL) makeUnibyte(old);
  else makeMultibyte(choice === sym("to") ? multibyteChars(old) : decodeBytes(old.chars));
  const undoing = list(sym("apply"), sym("set-buffer-multibyte"), bool(old.multibyte));
  if (keepsUndo(buffer)) setValue(UNDO_LIST, cons(undoing, getValue(UNDO_LIST)));
  return choice;
}

function charInString(place: Value, text: LispString): number {
  const index = place === NIL ? 0 : naturalNumber(place);
  if (place !== NIL && index >= text.chars.length) signal("args-out-of-range", text, place);
  return multibyteChars(text)[index] ?? 0;
}

function charInBuffer(place: Value): number {
  const buffer = currentBuffer();
  const at = place === NIL ? buffer.point : position(place);
  if (place !== NIL && buffer.charAfter(at) === undefined) {
    signal("args-out-of-range", place, buffer.pointMin, buffer.pointMax);
  }
  return at > buffer.size ? 0 : buffer.multibyteCharAt(at);
}

function getByte(place: Value, text: LispString | undefined): Value {
  const char = text ? charInString(place, text) : charInBuffer(place);
  if (char > 127 && char < FIRST_RAW_BYTE) error(`Not an ASCII nor an 8-bit character: ${char}`);
  return char & 0xff;
}

export const unibyteBuffers: Definition[] = [
  defvar("enable-multibyte-characters", T, { local: "always", constant: true }),
  defproperty("enable-multibyte-characters", "permanent-local", T),
  defun("set-buffer-multibyte", [anything], setBufferMultibyte),
  defun("get-byte", [anythingOrNil, optional(string)], getByte),
  defun("insert-byte", [fixnum, anything, flag], (byte, count, inherit) => {
    if (byte < 0 || byte > 255) signal("args-out-of-range", byte, 0, 255);
    const length = count === NIL ? 1 : Math.max(fixnum(count), 0);
    insertText(new LispString(Array<number>(allocatable(length)).fill(byte), false), { inherit });
    return NIL;
  }),
];
