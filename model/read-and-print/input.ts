/** (elisp) Input Streams, Input Functions */
import { Buffer, Marker } from "../buffers/buffer";
import { withBuffer } from "../buffers/buffer-list";
import { setPoint } from "../buffers/point";
import {
  above,
  anythingOrNil,
  apply,
  call,
  car,
  charsOf,
  cons,
  defaulted,
  defun,
  defvar,
  error,
  getValue,
  handling,
  isCharacter,
  LispSignal,
  LispString,
  list,
  NIL,
  Reader,
  readerOf,
  signal,
  sliceString,
  str,
  string,
  subrange,
  T,
  textOfChar,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";

const inputStream = defaulted((stream) => (stream === NIL ? getValue("standard-input") : stream));

const charactersBefore = (text: string, index: number): number =>
  charsOf(text.slice(0, index)).length;
const consumed = ({ text, index }: Reader): number => charactersBefore(text, index);

/** With an origin it makes symbols with position, and counts from there. */
const readerFrom = (text: string, origin?: number): Reader =>
  readerOf(
    text,
    origin === undefined ? undefined : (index) => origin + charactersBefore(text, index),
  );

/** How many characters of the text one object takes, be it sound or not. Nothing is interned. */
function extent(text: string): number {
  const reader = new Reader(text);
  handling(
    "error",
    () => reader.read(),
    () => NIL,
  );
  return consumed(reader);
}

/** Copies only a stretch of the buffer, and a longer one if the object comes near its end. */
function textAhead(buffer: Buffer, start: number, span = 256): string {
  const end = Math.max(start, Math.min(start + span, buffer.pointMax));
  const { text } = buffer.plainSubstring(start, end);
  const suffices = end >= buffer.pointMax || extent(text) < span / 2;
  return suffices ? text : textAhead(buffer, start, 4 * span);
}

function readAtMarker(marker: Marker, origin?: number): Value {
  const { buffer, position } = marker;
  if (!buffer) return error("Marker does not point anywhere");
  const reader = readerFrom(textAhead(buffer, position), origin);
  try {
    return reader.read();
  } finally {
    marker.moveTo(buffer, position + consumed(reader));
  }
}

/** A complaint about syntax gains the line and the column. */
function readAtPoint(buffer: Buffer, withPositions: boolean): Value {
  const start = buffer.point;
  const reader = readerFrom(textAhead(buffer, start), withPositions ? start : undefined);
  const read = (): Value => {
    try {
      return reader.read();
    } finally {
      setPoint(start + consumed(reader));
    }
  };
  return handling("invalid-read-syntax", read, ({ symbol, data }) => {
    const column = buffer.point - Number(call("line-beginning-position"));
    return LispSignal.raise(cons(symbol, list(car(data), call("line-number-at-pos"), column)));
  });
}

/** Asks for characters until one more digit would not belong to the object, and gives back the rest. */
function textFromFunction(stream: Value): string {
  let text = "";
  for (let count = 1; ; count++) {
    const char = apply(stream, []);
    if (char === NIL) return text;
    if (!isCharacter(char)) return unsupported("an input function that gives no character");
    text += textOfChar(char);
    const used = extent(`${text}0`);
    if (used < count) apply(stream, [char]);
    if (used <= count) return text;
  }
}

function readFrom(stream: Value, withPositions: boolean): Value {
  const origin = withPositions ? 0 : undefined;
  if (stream instanceof LispString) return readerFrom(stream.text, origin).read();
  if (stream instanceof Marker) return readAtMarker(stream, origin);
  if (stream instanceof Buffer)
    return stream.live
      ? withBuffer(stream, () => readAtPoint(stream, withPositions))
      : signal("end-of-file");
  if (stream === T) return call(above("read-minibuffer"), str("Lisp expression: "));
  return readerFrom(textFromFunction(stream), origin).read();
}

export const input: Definition[] = [
  defvar("standard-input", T),
  defvar("read-circle", T),
  defun("read", [inputStream], (stream) => readFrom(stream, false)),
  defun("read-positioning-symbols", [inputStream], (stream) => readFrom(stream, true)),
  defun("read-from-string", [string, anythingOrNil, anythingOrNil], (text, from, to) => {
    const [start, end] = subrange(text, from, to);
    const reader = readerOf(sliceString(text, start, end).text);
    return cons(reader.read(), start + consumed(reader));
  }),
];
