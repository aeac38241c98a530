/** (elisp) Undo, (elisp) Maintaining Undo: how changes are recorded. */
import type { Buffer } from "../buffers/buffer";
import { currentBuffer, withBuffer } from "../buffers/buffer-list";
import { recordEdit, type Edit } from "../buffers/extension-points";
import { bufferOrName } from "../buffers/parameters";
import {
  above,
  asBoolean,
  call,
  cons,
  Cons,
  defproperty,
  defun,
  defvar,
  getValue,
  isSet,
  listFrom,
  NIL,
  optional,
  sessionState,
  setLocal,
  sym,
  T,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { UNDO_LIST } from "../buffers/sharing";

const AMALGAMATING = [
  "self-insert-command",
  "delete-char",
  "delete-backward-char",
  "delete-forward-char",
];

/** Where point was at the last boundary, and the buffers changed since the last command. */
const recording = sessionState(() => ({
  buffer: undefined as Buffer | undefined,
  point: 0,
  changed: new Set<Buffer>(),
  amalgamated: 0,
}));

export const undoList = (buffer = currentBuffer()): Value => getValue(UNDO_LIST, buffer);

export const setUndoList = (entries: Value, buffer = currentBuffer()): void =>
  setLocal(UNDO_LIST, entries, buffer);

export const pushEntry = (entry: Value, buffer = currentBuffer()): void =>
  setUndoList(cons(entry, undoList(buffer)), buffer);

export const isInsertion = (entry: Value): entry is Cons & { car: number; cdr: number } =>
  entry instanceof Cons && typeof entry.car === "number" && typeof entry.cdr === "number";

function newestEntry(buffer: Buffer): Value {
  const entries = undoList(buffer);
  return entries instanceof Cons ? entries.car : NIL;
}

function recordInsertion(buffer: Buffer, start: number, end: number): void {
  const newest = newestEntry(buffer);
  if (isInsertion(newest) && newest.cdr === start) newest.cdr = end;
  else pushEntry(cons(start, end), buffer);
}

function recordMarkers(buffer: Buffer, start: number, end: number): void {
  // Reinserting the text leaves an advancing marker after it, and any other before it.
  const displaced = buffer.text.stayingMarkers
    .between(start + 1, end)
    .concat(buffer.text.advancingMarkers.between(start, end - 1));
  for (const marker of displaced.sort((a, b) => b.arrival - a.arrival)) {
    pushEntry(cons(marker, (marker.advances ? end : start) - marker.position), buffer);
  }
}

function record(buffer: Buffer, edit: Edit): void {
  const { start, end } = edit;
  const state = recording();
  const atBoundary = newestEntry(buffer) === NIL;
  state.changed.add(buffer);
  if (!buffer.modified) pushEntry(cons(T, 0), buffer);
  if (edit.kind === "touch") return;
  if (edit.kind === "property") {
    return pushEntry(listFrom([NIL, edit.name, edit.oldValue, start], end), buffer);
  }
  const pointWasElsewhere = state.buffer === buffer && state.point !== start;
  if (atBoundary && pointWasElsewhere && !isSet("undo-inhibit-record-point"))
    pushEntry(state.point, buffer);
  if (edit.kind === "insert") return recordInsertion(buffer, start, end);
  if (!edit.inPlace) recordMarkers(buffer, start, end);
  pushEntry(cons(edit.text, buffer.point === end ? -start : start), buffer);
}

function addBoundary(buffer: Buffer): void {
  if (newestEntry(buffer) !== NIL) pushEntry(NIL, buffer);
}

function rememberPoint(): void {
  Object.assign(recording(), { buffer: currentBuffer(), point: currentBuffer().point });
}

function undoBoundary(): Value {
  if (undoList() === T) return NIL;
  addBoundary(currentBuffer());
  rememberPoint();
  return NIL;
}

/** The command loop calls this just before each command, so that each is undone by itself. */
export function startUndoGroup(): void {
  const state = recording();
  const command = getValue(above("this-command"));
  const repeats =
    command === getValue(above("last-command")) &&
    AMALGAMATING.some((name) => sym(name) === command);
  const joins =
    repeats && call("<", state.amalgamated, getValue("amalgamating-undo-limit")) !== NIL;
  state.amalgamated = joins ? state.amalgamated + 1 : 0;
  if (state.amalgamated > 0) return;
  for (const buffer of state.changed) addBoundary(buffer);
  state.changed.clear();
  rememberPoint();
}

export const undoLists: Definition[] = [
  defvar("buffer-undo-list", NIL, { local: "always" }),
  defproperty("buffer-undo-list", "permanent-local", T),
  defvar("amalgamating-undo-limit", 20),
  defvar("undo-inhibit-record-point", NIL, { coerce: asBoolean }),
  recordEdit.add(record),
  defun("undo-boundary", [], undoBoundary),
  defun(
    "buffer-enable-undo",
    [optional(bufferOrName)],
    (buffer = currentBuffer()) => {
      if (buffer.live) withBuffer(buffer, () => undoList() === T && setUndoList(NIL));
      return NIL;
    },
    { interactive: "" },
  ),
  defun(
    "buffer-disable-undo",
    [optional(bufferOrName)],
    (buffer = currentBuffer()) => {
      withBuffer(buffer, () => setUndoList(T));
      return T;
    },
    { interactive: "" },
  ),
];
