/** (elisp) Change Hooks, (elisp) Undo: what happens around every change of the current buffer. */
import { above, getValue, isSet, setValue, sym, T } from "../lisp/kernel";
import { markerAt, type Buffer } from "./buffer";
import { currentBuffer } from "./buffer-list";
import {
  afterChange,
  afterTextChange,
  beforeChange,
  recordEdit,
  type Edit,
} from "./extension-points";
import { checkWritable } from "./read-only";
import { UNDO_LIST } from "./sharing";

const INHIBIT_HOOKS = sym("inhibit-modification-hooks");
const DEACTIVATE_MARK = above("deactivate-mark");

/** Returns where `start` is now: the change hooks may have edited the text. */
export function prepareChange(start: number, end: number): number {
  const buffer = currentBuffer();
  checkWritable(buffer, start, end);
  if (isSet(INHIBIT_HOOKS)) return start;
  const anchor = markerAt(buffer, start);
  try {
    for (const listener of beforeChange()) listener(start, end);
  } finally {
    anchor.detach();
  }
  setValue(DEACTIVATE_MARK, T);
  return anchor.position;
}

/** The accessible part of a range, once the change hooks have had their turn. */
export function prepareRange(from: number, to: number): [start: number, end: number] {
  const start = prepareChange(from, to);
  return [currentBuffer().clip(start), currentBuffer().clip(start + to - from)];
}

export function finishChange(start: number, end: number, oldLength: number): void {
  if (isSet(INHIBIT_HOOKS)) return;
  for (const listener of afterChange()) listener(start, end, oldLength);
}

export function finishTextChange(start: number, end: number, oldLength: number, reach = end): void {
  finishChange(start, end, oldLength);
  if (isSet(INHIBIT_HOOKS)) return;
  for (const listener of afterTextChange()) listener(start, reach);
}

export const keepsUndo = (buffer: Buffer): boolean => getValue(UNDO_LIST, buffer) !== T;

export function record(buffer: Buffer, edit: Edit): void {
  if (keepsUndo(buffer)) for (const listener of recordEdit()) listener(buffer, edit);
}

/** A change that moves no text marks the buffer modified before anything else is recorded. */
export function touch(buffer: Buffer, start: number, end: number): void {
  record(buffer, { kind: "touch", start, end });
  buffer.modified = true;
}
