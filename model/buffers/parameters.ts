/** Parameter types for buffers, markers and regions. */
import {
  defaulted,
  error,
  instanceOf,
  isFixnum,
  wrongType,
  NIL,
  position,
  signal,
  text,
  type Check,
  type Parameter,
  type Value,
} from "../lisp/kernel";
import { Buffer, Marker } from "./buffer";
import { currentBuffer, findBuffer } from "./buffer-list";

export const buffer = instanceOf("bufferp", Buffer);
export const marker = instanceOf("markerp", Marker);

/** Optional, and the current buffer when omitted. */
export const bufferOrCurrent: Parameter<Buffer> = defaulted((value) =>
  value === NIL ? currentBuffer() : buffer(value),
);

/** Like `get-buffer`. */
export const bufferIfAny: Check<Buffer | undefined> = (value) =>
  value instanceof Buffer ? value : findBuffer(text(value));

/** A buffer, live or killed, or the name of a live one. */
export const bufferOrName: Check<Buffer> = (value) =>
  bufferIfAny(value) ?? error(`No buffer named ${text(value)}`);

/** For the primitives that take no bignum as a position. */
export const smallPosition: Check<number> = (value) =>
  isFixnum(value) || value instanceof Marker
    ? position(value)
    : wrongType("integer-or-marker-p", value);

export const inOrder = (a: number, b: number): [start: number, end: number] =>
  a <= b ? [a, b] : [b, a];

/** Two positions in either order, which must lie in the current buffer's accessible portion. */
export function checkRegion(from: Value, to: Value): [start: number, end: number] {
  const [start, end] = inOrder(position(from), position(to));
  const current = currentBuffer();
  if (start < current.pointMin || end > current.pointMax) {
    signal("args-out-of-range", current, from, to);
  }
  return [start, end];
}
