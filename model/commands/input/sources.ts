/** (elisp) Event Input Misc, (elisp) Special Events: where events come from, and in which order. */
import {
  bool,
  call,
  Cons,
  defun,
  defvar,
  flag,
  form,
  getValue,
  Halt,
  integer,
  isSet,
  LispString,
  LispVector,
  NIL,
  policy,
  sessionState,
  setValue,
  sym,
  T,
  unsupported,
  vec,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { now, SECOND } from "../../os/clock";
import { passTime, startIdling, stopIdling } from "../../os/timers";
import { eventInString } from "../../keymaps/keys";
import { keymap, lookUpEvent } from "../../keymaps/lookup";
import { modifyTypedEvent } from "./event-modification";
import { frameSwitch, recordDevice } from "./event-origins";

export const QUIT_CHARACTER = 7;

export interface Input {
  event: Value;
  /** Read once before, and so not added to the command's keys again. */
  reread?: boolean;
  /** Kept out of `recent-keys` and of a macro being defined. */
  unrecorded?: boolean;
  /** Not for the input method. */
  final?: boolean;
}

/** What reading gives at the end of a macro, in place of waiting for the user. */
export const eventAfterMacro = policy<Value | undefined>(undefined);

interface Waiting {
  terminal: Value[];
  /** A `switch-frame` event that was put off until the current key or character was read. */
  postponed?: Value;
}

const waiting = sessionState((): Waiting => ({ terminal: [] }));

/** An event arrives from outside: from the keyboard, the mouse or a signal. */
export function sendInput(event: Value): void {
  if (isSet("throw-on-input")) setValue("quit-flag", getValue("throw-on-input"));
  waiting().terminal.push(event);
}

export function postpone(event: Value | undefined): void {
  waiting().postponed = event;
}

function popVariable(name: string): Value | undefined {
  const events = getValue(name);
  if (!(events instanceof Cons)) return undefined;
  setValue(name, events.cdr);
  return events.car;
}

function unreadInput(): Input | undefined {
  const converted = popVariable("unread-post-input-method-events");
  if (converted !== undefined)
    return { event: converted, reread: true, unrecorded: true, final: true };
  const event = popVariable("unread-command-events");
  if (event === undefined) return undefined;
  if (event instanceof Cons && event.car === T) return { event: event.cdr };
  const unrecorded = event instanceof Cons && event.car === sym("no-record");
  return { event: unrecorded ? event.cdr : event, reread: true, unrecorded };
}

const hasUnreadInput = (): boolean =>
  getValue("unread-command-events") instanceof Cons ||
  getValue("unread-post-input-method-events") instanceof Cons;

function nextMacroEvent(): Value | undefined {
  const macro = getValue("executing-kbd-macro");
  const index = Number(getValue("executing-kbd-macro-index"));
  if (macro instanceof LispVector) return macro.items[index];
  // Even in a multibyte string, the codes from 128 to 255 are meta characters.
  const code = macro instanceof LispString ? macro.chars.at(index) : undefined;
  return code !== undefined && code < 256 ? eventInString(code) : code;
}

/** Whether a macro is executing and neither it nor the unread events have anything left. */
export function macroHasEnded(): boolean {
  const ended = isSet("executing-kbd-macro") && nextMacroEvent() === undefined && !hasUnreadInput();
  if (ended && eventAfterMacro() !== undefined) setValue("last-event-frame", sym("macro"));
  return ended;
}

function macroInput(): Input | undefined {
  const event = nextMacroEvent();
  if (event === undefined) return undefined;
  setValue("last-event-frame", sym("macro"));
  setValue("executing-kbd-macro-index", Number(getValue("executing-kbd-macro-index")) + 1);
  return { event, unrecorded: true };
}

function postponedInput(): Input | undefined {
  const event = waiting().postponed;
  waiting().postponed = undefined;
  return event === undefined ? undefined : { event, unrecorded: true };
}

/** Runs the event's binding in `special-event-map`. False when it has none. */
function handleSpecialEvent(event: Value): boolean {
  const command = lookUpEvent(keymap(getValue("special-event-map")), event);
  if (command === NIL) return false;
  setValue("last-input-event", event);
  call("command-execute", command, NIL, vec([event]), T);
  return true;
}

/** A pending quit ends the wait as the character that caused it. */
function quitInput(): Input {
  if (isSet("throw-on-input")) unsupported("reading input that interrupts while-no-input");
  if (isSet("inhibit-quit")) setValue("quit-flag", NIL);
  return { event: QUIT_CHARACTER };
}

const hasInput = (): boolean => hasUnreadInput() || waiting().terminal.length > 0;

export const waitIsOver = (): boolean => hasInput() || isSet("quit-flag");

/** Whether input is there within this time. Timers run meanwhile. */
export const inputArrives = (seconds: number): boolean =>
  nextMacroEvent() !== undefined || passTime(seconds, hasInput);

/** Waits for the user, running timers and special events. Nothing means that the time ran out. */
function awaitInput(seconds: number): Input | undefined {
  const deadline = now() + seconds * SECOND;
  for (;;) {
    if (seconds === Infinity) startIdling();
    const remaining = Math.max(0, deadline - now()) / SECOND;
    if (!passTime(remaining, waitIsOver)) {
      if (seconds === Infinity) throw new Halt("waits-for-input");
      return undefined;
    }
    if (seconds === Infinity) stopIdling();
    const unread = isSet("quit-flag") ? quitInput() : unreadInput();
    // With no time at all, Emacs does not look at the events from outside.
    if (unread || seconds <= 0) return unread;
    const switching = frameSwitch();
    if (switching) return { event: switching, unrecorded: true };
    const event = waiting().terminal.shift() as Value;
    recordDevice(event);
    if (!handleSpecialEvent(event)) return { event: modifyTypedEvent(event) };
  }
}

/** Unread events come first, then those of a macro, then the user's. */
export function nextInput(seconds: number): Input | undefined {
  recordDevice();
  return unreadInput() ?? macroInput() ?? postponedInput() ?? awaitInput(seconds);
}

export function discardInput(): void {
  waiting().terminal.length = 0;
  setValue("unread-command-events", NIL);
}

export const inputSources: Definition[] = [
  defvar("unread-command-events", NIL),
  defvar("unread-post-input-method-events", NIL),
  defvar("executing-kbd-macro", NIL),
  defvar("executing-kbd-macro-index", 0, { coerce: integer }),
  defvar("last-input-event", NIL),
  // The simulated devices send none of the events that this list can hold.
  defvar(
    "while-no-input-ignore-events",
    () => form`(thread-event file-notify dbus-event select-window help-echo move-frame iconify-frame
      make-frame-visible focus-in focus-out config-changed-event selection-request)`,
  ),
  defvar("throw-on-input", NIL),
  defun("input-pending-p", [flag], (checkTimers) =>
    bool(checkTimers ? passTime(0, hasInput) : hasInput()),
  ),
];
