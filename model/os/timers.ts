/** (elisp) Timers, (elisp) Idle Timers. A timer is a vector in `timer-list` or `timer-idle-list`. */
import { savingCurrentBuffer } from "../buffers/buffer-list";
import {
  above,
  anything,
  apply,
  bool,
  call,
  checkpoint,
  defmacro,
  defpredicate,
  defun,
  defvar,
  error,
  fixnum,
  form,
  getValue,
  handling,
  isNumber,
  isSet,
  LispString,
  LispSymbol,
  LispVector,
  list,
  listFrom,
  NIL,
  number,
  optional,
  properList,
  quote,
  rest,
  satisfying,
  session,
  sessionState,
  setValue,
  str,
  sym,
  T,
  toArray,
  toDouble,
  unsupported,
  vec,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { advanceClockTo, now, SECOND, timeInSeconds, timeParts, timestamp } from "./clock";

const SLOT = { triggered: 0, time: 1, repeat: 4, function: 5, args: 6, idle: 7 } as const;
const SLOT_COUNT = 10;

const isTimer = (value: Value): value is LispVector =>
  value instanceof LispVector && value.items.length === SLOT_COUNT;
const timer = satisfying("timerp", isTimer);

const microseconds = (time: Value): number => Math.round(timeInSeconds(time) * SECOND);
const timeOf = ({ items }: LispVector): number =>
  microseconds(list(...items.slice(SLOT.time, SLOT.repeat)));
const isIdle = ({ items }: LispVector): boolean => items[SLOT.idle] !== NIL;
const listOf = (entry: LispVector): string => (isIdle(entry) ? "timer-idle-list" : "timer-list");
const timersIn = (name: string): LispVector[] => toArray(getValue(name)).filter(isTimer);

const idleness = sessionState((): { since?: number } => ({}));

/** Emacs is idle while it waits for input without a time-out. */
export function startIdling(): void {
  if (idleness().since !== undefined) return;
  idleness().since = now();
  for (const { items } of timersIn("timer-idle-list")) items[SLOT.triggered] = NIL;
}

export function stopIdling(): void {
  idleness().since = undefined;
}

function dueTime(entry: LispVector): number {
  if (entry.items[SLOT.triggered] !== NIL) return Infinity;
  return timeOf(entry) + (isIdle(entry) ? (idleness().since ?? Infinity) : 0);
}

function cancel(entry: LispVector): Value {
  setValue(listOf(entry), listFrom(timersIn(listOf(entry)).filter((other) => other !== entry)));
  return NIL;
}

function activate(entry: LispVector): LispVector {
  if (entry.items[SLOT.function] === NIL) error("Invalid or uninitialized timer");
  const timers = [...timersIn(listOf(entry)), entry].sort((a, b) => timeOf(a) - timeOf(b));
  setValue(listOf(entry), listFrom(timers));
  return entry;
}

function fire(entry: LispVector): void {
  const { items } = entry;
  const { [SLOT.repeat]: repeat, [SLOT.function]: action } = items;
  cancel(entry);
  items[SLOT.triggered] = bool(repeat === NIL || isIdle(entry));
  if (repeat !== NIL) {
    if (!isIdle(entry))
      items.splice(SLOT.time, 3, ...timeParts(timeOf(entry) + microseconds(repeat)));
    activate(entry);
  }
  const complaint = action instanceof LispSymbol ? " `%2$s': %1$S" : ": %S";
  withBindings({ "inhibit-quit": T, "deactivate-mark": getValue("deactivate-mark") }, () =>
    handling(
      "error",
      () => savingCurrentBuffer(() => apply(action, toArray(items[SLOT.args]))),
      ({ errorObject }) =>
        call(above("message"), str(`Error running timer${complaint}`), errorObject, action),
    ),
  );
}

/**
 * Lets simulated time pass, running the timers that fall due, until `isOver` holds (true), or the
 * time is up or no timer is left that could end an unlimited wait (false).
 */
export function passTime(seconds: number, isOver: () => boolean = () => false): boolean {
  const deadline = now() + Math.round(seconds * SECOND);
  while (!isOver()) {
    session().tick();
    const timers = [...timersIn("timer-list"), ...timersIn("timer-idle-list")];
    const due = Math.min(...timers.map(dueTime));
    const next = timers.find((entry) => dueTime(entry) === due);
    if (!next || due === Infinity || due > deadline) {
      if (deadline < Infinity) advanceClockTo(deadline);
      return false;
    }
    advanceClockTo(due);
    fire(next);
  }
  return true;
}

function runAtTime(time: Value, repeat: Value, action: Value, args: Value[]): Value {
  if (isNumber(repeat) && toDouble(repeat) < 0) error("Invalid repetition interval");
  if (time instanceof LispString || time === T) unsupported("a timer set by the time of day");
  const due = microseconds(time) + (isNumber(time) ? now() : 0);
  const interval = isNumber(repeat) ? repeat : NIL;
  return activate(vec([NIL, ...timeParts(due), interval, action, listFrom(args), NIL, 0, NIL]));
}

function runWhenIdle(delay: Value, repeat: Value, action: Value, args: Value[]): Value {
  const time = timeParts(microseconds(delay));
  return activate(vec([NIL, ...time, repeat, action, listFrom(args), sym("idle"), 0, NIL]));
}

function expandTimeout([seconds = NIL, ...instead]: Value[], body: Value[]): Value {
  const [alarm, tag] = [new LispSymbol("alarm"), new LispSymbol("timeout")];
  return form`(funcall
               (catch ${quote(tag)}
                 (let ((${alarm} (run-with-timer ${seconds} nil #'throw ${quote(tag)} (lambda () (progn ${instead})))))
                   (unwind-protect (apply-partially #'identity (progn ${body}))
                     (cancel-timer ${alarm})))))`;
}

export const timers: Definition[] = [
  defvar("timer-list", NIL),
  defvar("timer-idle-list", NIL),
  defpredicate("timerp", isTimer),
  defun("run-at-time", [anything, anything, anything, rest(anything)], runAtTime),
  defun("run-with-timer", [anything, anything, anything, rest(anything)], runAtTime),
  defun("run-with-idle-timer", [anything, anything, anything, rest(anything)], runWhenIdle),
  defun("cancel-timer", [timer], cancel),
  defmacro("with-timeout", [properList, rest(anything)], expandTimeout),
  defun("current-idle-time", [], () => {
    const { since } = idleness();
    return since === undefined ? NIL : timestamp(now() - since);
  }),
  /** (elisp) Waiting */
  defun("sleep-for", [number, optional(fixnum)], (seconds, milliseconds = 0) => {
    const duration = toDouble(seconds) + milliseconds / 1000;
    if (duration > 0) passTime(duration, () => isSet("quit-flag") && !isSet("inhibit-quit"));
    checkpoint();
    return NIL;
  }),
  ...Object.entries({
    function: SLOT.function,
    args: SLOT.args,
    "repeat-delay": SLOT.repeat,
    "idle-delay": SLOT.idle,
    triggered: SLOT.triggered,
  }).map(([name, slot]) => defun(`timer--${name}`, [timer], ({ items }) => items[slot])),
  defun("timer--time", [timer], ({ items }) => list(...items.slice(SLOT.time, SLOT.repeat), 0)),
  defun("cancel-function-timers", [anything], (callee) => {
    const all = [...timersIn("timer-list"), ...timersIn("timer-idle-list")];
    all.filter(({ items }) => items[SLOT.function] === callee).forEach(cancel);
    return NIL;
  }),
];
