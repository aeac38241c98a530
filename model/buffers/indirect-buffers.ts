/** (elisp) Indirect Buffers, (elisp) Swapping Text */
import {
  above,
  anything,
  defun,
  defvar,
  error,
  flag,
  getValue,
  NIL,
  policy,
  runHook,
  setLocal,
  string,
  text,
  type Definition,
  type LispString,
  type Value,
} from "../lisp/kernel";
import type { Buffer } from "./buffer";
import {
  announceListChange,
  currentBuffer,
  enlistBuffer,
  findBuffer,
  withBuffer,
} from "./buffer-list";
import { afterCloning, afterSwap } from "./extension-points";
import { buffer, bufferIfAny, bufferOrCurrent } from "./parameters";
import { addAnchors, showRepresentation, UNDO_LIST } from "./sharing";

const MARK_ACTIVE = above("mark-active");

/** The hooks that run for a new indirect buffer. */
export const announceIndirectBuffer = policy((created: Buffer, isClone: boolean): void => {
  if (isClone) withBuffer(created, () => runHook("clone-indirect-buffer-hook"));
  announceListChange(created);
});

function copyState(base: Buffer, clone: Buffer): void {
  for (const [name, value] of base.locals) clone.locals.set(name, value);
  setLocal(above("buffer-file-name"), NIL, clone);
  if (base.mark.buffer) clone.mark.moveTo(clone, base.mark.position);
  for (const listener of afterCloning()) listener(base, clone);
}

function makeIndirect(
  source: Value,
  name: LispString,
  isClone: boolean,
  inhibitsHooks: boolean,
): Buffer {
  if (findBuffer(name.text)) error(`Buffer name ‘${name.text}’ is in use`);
  const given = bufferIfAny(source) ?? error(`No such buffer: ‘${text(source)}’`);
  if (!given.live) error("Base buffer has been killed");
  const base = given.base ?? given;
  const created = enlistBuffer(name, inhibitsHooks, base);
  base.indirect.push(created);
  Object.assign(created, { point: base.point, pointMin: base.pointMin, pointMax: base.pointMax });
  [base, created].forEach(addAnchors);
  showRepresentation(created);
  setLocal(UNDO_LIST, getValue(UNDO_LIST, base), created);
  if (isClone) copyState(base, created);
  announceIndirectBuffer()(created, isClone);
  return created;
}

/** Gives a function that puts a buffer's text, and all that goes with it, into another. */
function takeText(from: Buffer): (to: Buffer) => void {
  const { text, mark, point, pointMin, pointMax, anchors } = from;
  const variables = [UNDO_LIST, MARK_ACTIVE].map((name) => [name, getValue(name, from)] as const);
  return (to) => {
    Object.assign(to, { text, mark, point, pointMin, pointMax, anchors });
    for (const marker of text.markersBetween()) marker.buffer = to;
    for (const [name, value] of variables) setLocal(name, value, to);
    showRepresentation(to);
    text.modified = true;
    text.ticks++;
    text.charsTicks++;
  };
}

function swapText(other: Buffer): Value {
  const current = currentBuffer();
  if (!other.live) error("Cannot swap a dead buffer’s text");
  if (current.base || other.base) error("Cannot swap indirect buffers’s text");
  if (current.indirect.length + other.indirect.length > 0) {
    error("One of the buffers to swap has indirect buffers");
  }
  const [giveCurrent, giveOther] = [takeText(current), takeText(other)];
  giveCurrent(other);
  giveOther(current);
  for (const listener of afterSwap()) listener(current, other);
  return NIL;
}

export const indirectBuffers: Definition[] = [
  defvar("clone-indirect-buffer-hook", NIL),
  defun("make-indirect-buffer", [anything, string, flag, flag], makeIndirect, {
    interactive: "bMake indirect buffer (to buffer): \nBName of indirect buffer: ",
  }),
  defun("buffer-base-buffer", [bufferOrCurrent], ({ base }) => base ?? NIL),
  defun("buffer-swap-text", [buffer], swapText),
];
