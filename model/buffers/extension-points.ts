/** How the chapters above Buffers take part in editing. */
import { extensionPoint, LispString, type Value } from "../lisp/kernel";
import type { Buffer } from "./buffer";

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
