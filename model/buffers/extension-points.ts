/** How the chapters above Buffers take part in editing. */
import { extensionPoint, LispString, type Value } from "../lisp/kernel";
import type { Buffer } from "./buffer";
import type { Splice } from "./storage/places";

/**
 * Around each change of the current buffer's text or properties, after the read-only checks, and
 * not under `inhibit-modification-hooks`. Listeners may run Lisp. An insertion starts empty.
 */
export const beforeChange = extensionPoint<(start: number, end: number) => void>();
export const afterChange =
  extensionPoint<(start: number, end: number, oldLength: number) => void>();

/** After `afterChange`, when characters changed and not only their properties. */
export const afterTextChange = extensionPoint<(start: number, end: number) => void>();

/** A touch says only that the buffer is about to count as modified. */
export type Edit = { start: number; end: number } & (
  | { kind: "insert" }
  | { kind: "touch" }
  | { kind: "delete"; text: LispString; inPlace?: boolean }
  | { kind: "property"; name: Value; oldValue: Value }
);

/** For undo. Text, point, markers and the modified flag are still as they were before the edit. */
export const recordEdit = extensionPoint<(buffer: Buffer, edit: Edit) => void>();

/** Answers where point goes instead, when it is about to move in the current buffer. */
export const redirectPoint = extensionPoint<(from: number, to: number) => number>();
export const afterPointMotion = extensionPoint<(from: number, to: number) => void>();

/** The buffer is certain to die, but is still live and in the buffer list. */
export const beforeKill = extensionPoint<(buffer: Buffer) => void>();

/**
 * Whenever text is inserted, deleted or replaced, hooks inhibited or not: the text and the markers
 * have changed, in every buffer of `familyOf(buffer)`, and point has not. Listeners run no Lisp.
 */
export const afterSplice = extensionPoint<(buffer: Buffer, splice: Splice) => void>();

/** The same when the text became unibyte or multibyte. `relocate` takes an old position. */
export const afterRecoding =
  extensionPoint<(buffer: Buffer, relocate: (position: number) => number) => void>();

/** Two buffers have swapped their texts, with all the markers. */
export const afterSwap = extensionPoint<(one: Buffer, other: Buffer) => void>();

/** A new indirect buffer takes on its base's state. The local variables are copied already. */
export const afterCloning = extensionPoint<(base: Buffer, clone: Buffer) => void>();

/** What lies over the text, and has a say in `get-char-property` before the text's own list. */
export interface PropertyLayer {
  /** A quick test, which is false only if the layer has nothing in the buffer. */
  covers(buffer: Buffer): boolean;
  /** For the character after a position; `undefined` leaves it to the text. */
  valueAt(buffer: Buffer, position: number, name: Value): Value | undefined;
  /** The next position in a direction, if any, where `valueAt` may change. */
  edgeFrom(buffer: Buffer, position: number, step: number): number | undefined;
}

export const propertyLayers = extensionPoint<PropertyLayer>();
