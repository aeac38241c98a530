/** (elisp) Atomic Changes. A handle is an alist from buffers to their undo lists. */
import { currentBuffer, withBuffer } from "../buffers/buffer-list";
import { savingExcursion } from "../buffers/excursion";
import { savingRestriction } from "../positions/narrowing";
import { bufferOrName } from "../buffers/parameters";
import {
  call,
  car,
  cdr,
  Cons,
  cons,
  defun,
  error,
  findCell,
  list,
  listFrom,
  NIL,
  optional,
  properList,
  T,
  unwindProtect,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { isInsertion, pushEntry, setUndoList, undoList } from "./undo-list";
import { undoGroup } from "./undoing";
import { defwrapper } from "../control/wrappers";

function defineStep(name: string, step: (saved: Value) => void): Definition {
  return defun(name, [properList], (handle) => {
    for (const part of handle) withBuffer(bufferOrName(car(part)), () => step(cdr(part)));
    return NIL;
  });
}

function activate(): void {
  if (undoList() === T) return setUndoList(NIL);
  const newest = car(undoList());
  // An empty insertion keeps the group's first insertion from merging with an earlier one.
  if (isInsertion(newest)) pushEntry(cons(newest.car, newest.car));
}

function accept(saved: Value): void {
  if (saved === T) setUndoList(T);
}

function cancel(saved: Value): void {
  const stop = saved instanceof Cons ? saved : NIL;
  let entries = undoList() === T ? NIL : undoList();
  if (stop !== NIL && !findCell(entries, (cell) => cell === stop)) {
    error("Undoing to some unrelated state");
  }
  savingRestriction(() => {
    call("widen");
    savingExcursion(() => {
      while (entries !== stop) entries = undoGroup(entries, stop);
    });
  });
  setUndoList(saved);
}

function amalgamate(saved: Value): void {
  if (undoList() === T) return;
  const stop = saved instanceof Cons ? saved : NIL;
  const entries: Value[] = [];
  const found = findCell(undoList(), (cell) => cell === stop || entries.push(cell.car) < 0);
  setUndoList(
    listFrom(
      entries.filter((entry) => entry !== NIL),
      found ?? NIL,
    ),
  );
}

function atomically(body: () => Value): Value {
  const group = call("prepare-change-group");
  let ending = "cancel-change-group";
  const change = (): Value => {
    call("activate-change-group", group);
    const result = body();
    ending = "accept-change-group";
    return result;
  };
  return unwindProtect(change, () => call(ending, group));
}

export const atomicChanges: Definition[] = [
  defun("prepare-change-group", [optional(bufferOrName)], (buffer = currentBuffer()) =>
    withBuffer(buffer, () => list(cons(buffer, undoList()))),
  ),
  defineStep("activate-change-group", activate),
  defineStep("accept-change-group", accept),
  defineStep("cancel-change-group", cancel),
  defineStep("undo-amalgamate-change-group", amalgamate),
  defwrapper("atomic-change-group", atomically),
];
