/** (elisp) Low-Level Kill Ring */
import {
  anything,
  apply,
  bool,
  call,
  car,
  cdr,
  Cons,
  defun,
  defvar,
  error,
  findCell,
  flag,
  getValue,
  isFixnum,
  isSet,
  listFrom,
  NIL,
  policy,
  setValue,
  string,
  sym,
  toArray,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { undoList } from "./undo-list";

/** Whether the cut function has a second argument, for the cut buffers that X once had. */
export const cutFunctionIsToldToPush = policy(false);

/** Calls the function in a variable; nil when there is none. */
const callIfSet = (variable: string, ...args: Value[]): Value =>
  isSet(variable) ? apply(getValue(variable), args) : NIL;

/** What other programs offer, newest first. */
function pastedTexts(): Value[] {
  const pasted = callIfSet("interprogram-paste-function");
  return pasted instanceof Cons || pasted === NIL ? toArray(pasted) : [pasted];
}

function repeatsNewestKill(killed: Value): boolean {
  if (!isSet("kill-do-not-save-duplicates")) return false;
  return call("equal-including-properties", killed, car(getValue("kill-ring"))) !== NIL;
}

function pushKill(killed: Value): void {
  const kills = [killed, ...toArray(getValue("kill-ring"))];
  const limit = call("max", 0, getValue("kill-ring-max"));
  setValue("kill-ring", listFrom(kills.slice(0, isFixnum(limit) ? Number(limit) : undefined)));
}

function savePastedTexts(): void {
  const limit = getValue("save-interprogram-paste-before-kill");
  if (limit === NIL) return;
  const texts = pastedTexts().reverse();
  if (isFixnum(limit) && string(call("concat", ...texts)).chars.length >= limit) return;
  // The ring may outgrow its limit here. The next new entry trims it.
  for (const pasted of texts) {
    if (!repeatsNewestKill(pasted)) setValue("kill-ring", new Cons(pasted, getValue("kill-ring")));
  }
}

/** Emacs measures the text first, which shows in the error for something that is no sequence. */
function checkKill(killed: Value): void {
  call("length", killed);
  string(killed);
}

function killNew(offered: Value, replace = false): Value {
  const transforms = isSet("kill-transform-function");
  const killed = transforms ? callIfSet("kill-transform-function", offered) : offered;
  if (transforms && killed === NIL) return NIL;
  if (!repeatsNewestKill(killed)) checkKill(killed);
  savePastedTexts();
  if (!repeatsNewestKill(killed)) {
    const ring = getValue("kill-ring");
    if (replace && ring instanceof Cons) ring.car = killed;
    else pushKill(killed);
  }
  setValue("kill-ring-yank-pointer", getValue("kill-ring"));
  const push = cutFunctionIsToldToPush() ? [bool(!replace)] : [];
  return callIfSet("interprogram-cut-function", killed, ...push);
}

/** Removes the newest undo boundary that has an entry in front of it, and returns what follows. */
function dropBoundary(): Value {
  const cell = findCell(undoList(), ({ cdr: older }) => older instanceof Cons && older.car === NIL);
  return cell ? (cell.cdr = cdr(cell.cdr)) : NIL;
}

function killAppend(added: Value, before: boolean): Value {
  const newest = car(getValue("kill-ring"));
  const joined = before ? call("concat", added, newest) : call("concat", newest, added);
  const hasHandler =
    call("length", newest) !== 0 &&
    call("get-text-property", 0, sym("yank-handler"), newest) !== NIL;
  killNew(joined, !hasHandler);
  return isSet("kill-append-merge-undo") && !isSet("buffer-read-only") ? dropBoundary() : NIL;
}

function adoptPastedTexts(pasted: Value[]): Value {
  withBindings({ "interprogram-cut-function": NIL, "interprogram-paste-function": NIL }, () => {
    for (const each of pasted.reverse()) killNew(each);
  });
  return car(getValue("kill-ring"));
}

function currentKill(places: Value, stay = false): Value {
  const isZero = call("=", places, 0) !== NIL;
  const pasted = isZero ? pastedTexts() : [];
  if (pasted.length > 0) return adoptPastedTexts(pasted);
  const ring = getValue("kill-ring");
  if (ring === NIL) error("Kill ring is empty");
  const distance = call("-", places, call("length", getValue("kill-ring-yank-pointer")));
  const link = call("nthcdr", call("mod", distance, call("length", ring)), ring);
  if (stay) return car(link);
  setValue("kill-ring-yank-pointer", link);
  if (isSet("yank-pop-change-selection") && call(">", places, 0) !== NIL) {
    callIfSet("interprogram-cut-function", car(link));
  }
  return car(link);
}

export const killRing: Definition[] = [
  defvar("kill-ring", NIL),
  defvar("kill-ring-yank-pointer", NIL),
  defvar("kill-ring-max", 120),
  defvar("kill-append-merge-undo", NIL),
  defvar("kill-do-not-save-duplicates", NIL),
  defvar("kill-transform-function", NIL),
  defvar("save-interprogram-paste-before-kill", NIL),
  defvar("yank-pop-change-selection", NIL),
  defvar("interprogram-cut-function", sym("gui-select-text")),
  defvar("interprogram-paste-function", sym("gui-selection-value")),
  // No other program shares the model's screen, so there is no clipboard to write or read.
  defun("gui-select-text", [anything], () => NIL),
  defun("gui-selection-value", [], () => NIL),
  defun("kill-new", [anything, flag], killNew),
  defun("kill-append", [anything, anything], (added, before) => killAppend(added, before !== NIL)),
  defun("current-kill", [anything, flag], currentKill),
];
