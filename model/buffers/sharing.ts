/** (elisp) Indirect Buffers: what keeps the buffers that share a text in step. */
import { above, getValue, NIL, setLocal, T, unsupported } from "../lisp/kernel";
import { markerAt, type Buffer } from "./buffer";

export const UNDO_LIST = above("buffer-undo-list");
export const MULTIBYTE = above("enable-multibyte-characters");

const BOUNDS = ["point", "pointMin", "pointMax"] as const;

/** The base buffer and its indirect buffers. */
export function familyOf(buffer: Buffer): Buffer[] {
  const base = buffer.base ?? buffer;
  return [base, ...base.indirect];
}

export function addAnchors(buffer: Buffer): void {
  buffer.anchors ??= {
    point: markerAt(buffer, buffer.point),
    pointMin: markerAt(buffer, buffer.pointMin),
    pointMax: markerAt(buffer, buffer.pointMax, true),
  };
}

function dropAnchors(buffer: Buffer): void {
  for (const bound of BOUNDS) buffer.anchors?.[bound].moveTo(buffer, buffer[bound]);
}

/** Runs something that moves markers, and lets point and narrowing in the other buffers follow. */
export function withOthersFollowing(buffer: Buffer, move: () => void): void {
  if (!buffer.anchors) return move();
  const others = familyOf(buffer).filter((other) => other !== buffer);
  others.forEach(dropAnchors);
  move();
  for (const other of others) {
    for (const bound of BOUNDS) other[bound] = other.anchors?.[bound].position ?? other[bound];
    // Transposing can do this, and Emacs may abort.
    if (other.point < other.pointMin || other.point > other.pointMax) {
      unsupported("moving a buffer's point out of its accessible portion");
    }
  }
}

/** The undo list of a family lives in its current buffer, and else in the base buffer. */
export function handOver(from: Buffer, to: Buffer): void {
  if (from.anchors && from.live) {
    dropAnchors(from);
    if (from.base) setLocal(UNDO_LIST, getValue(UNDO_LIST, from), from.base);
  }
  if (to.base) setLocal(UNDO_LIST, getValue(UNDO_LIST, to.base), to);
}

/** Makes `enable-multibyte-characters`, which Lisp cannot set, tell the truth about the text. */
export function showRepresentation(buffer: Buffer): void {
  buffer.locals.set(MULTIBYTE, buffer.text.multibyte ? T : NIL);
}
