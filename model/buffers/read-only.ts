/** (elisp) Read Only Buffers, and the `read-only` property of (elisp) Special Properties */
import {
  Cons,
  defproperty,
  defun,
  defvar,
  fixnum,
  getValue,
  isSet,
  LispString,
  memq,
  NIL,
  NO_PROPERTIES,
  optional,
  signal,
  sym,
  T,
  type Definition,
  type Value,
} from "../lisp/kernel";
import type { Buffer } from "./buffer";
import { currentBuffer } from "./buffer-list";
import { mayHaveProperty, propertyAt } from "./property-lists";
import { isFrontSticky, isRearNonsticky } from "./stickiness";

const READ_ONLY = sym("read-only");
const BUFFER_READ_ONLY = sym("buffer-read-only");

const isExempt = (buffer: Buffer, position: number): boolean =>
  propertyAt(buffer, position, "inhibit-read-only") !== NIL;

function checkBuffer(buffer: Buffer, position: number): void {
  if (isSet(BUFFER_READ_ONLY) && !isSet("inhibit-read-only") && !isExempt(buffer, position)) {
    signal("buffer-read-only", buffer);
  }
}

function checkProtection(value: Value): void {
  const inhibited = getValue("inhibit-read-only");
  if (value === NIL || (inhibited instanceof Cons ? memq(value, inhibited) : inhibited !== NIL))
    return;
  signal("text-read-only", ...(value instanceof LispString ? [value] : []));
}

/** An insertion is refused where the new text could inherit `read-only`. */
function checkInsertion(buffer: Buffer, position: number): void {
  const [before, after] = [position - 1, position].map(
    (at) => buffer.propertiesAt(at) ?? NO_PROPERTIES,
  );
  if (position < buffer.pointMax && isFrontSticky(after, READ_ONLY)) {
    checkProtection(propertyAt(buffer, position, "read-only"));
  }
  if (position > buffer.pointMin && !isRearNonsticky(before, READ_ONLY)) {
    checkProtection(propertyAt(buffer, position - 1, "read-only"));
  }
}

/** Signals unless the text between two positions may change. An insertion has them equal. */
export function checkWritable(buffer: Buffer, start: number, end: number): void {
  if (!isSet(BUFFER_READ_ONLY) && !mayHaveProperty(buffer, READ_ONLY)) return;
  checkBuffer(buffer, start);
  if (start === end) checkInsertion(buffer, start);
  for (const { start: position } of buffer.text.properties.within(start, end)) {
    if (isExempt(buffer, position)) continue;
    checkProtection(propertyAt(buffer, position, "read-only"));
    checkBuffer(buffer, position);
  }
}

export const readOnly: Definition[] = [
  defvar("buffer-read-only", NIL, { local: "always" }),
  defproperty("buffer-read-only", "permanent-local", T),
  defvar("inhibit-read-only", NIL),
  defun("barf-if-buffer-read-only", [optional(fixnum)], (position) => {
    checkBuffer(currentBuffer(), position ?? currentBuffer().point);
    return NIL;
  }),
];
