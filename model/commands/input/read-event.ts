/** (elisp) Reading One Event, (elisp) Invoking the Input Method */
import { echo } from "../../display/echo-area";
import {
  above,
  anythingOrNil,
  apply,
  asBoolean,
  checkpoint,
  Cons,
  defproperty,
  defun,
  defvar,
  error,
  evaluate,
  flag,
  findProperty,
  getProperty,
  getValue,
  isNumber,
  isSet,
  LispString,
  LispSymbol,
  list,
  listFrom,
  memq,
  NIL,
  optional,
  sessionState,
  setValue,
  signal,
  sym,
  text,
  toArray,
  toDouble,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { isHelpEcho, showHelp } from "../../display/help-echo";
import { isKnownEventSymbol } from "../../keymaps/recorded-keys";
import { eventKind, parseSymbol, resolveModifiers } from "../../keymaps/modifiers";
import { echoAfterPause, echoEvent } from "./echoing";
import { commandKeys, recordEvent } from "./records";
import { eventAfterMacro, macroHasEnded, nextInput, postpone, type Input } from "./sources";

const SPACE = 32;

/** The characters that `read-char` takes these keys for. */
const ASCII_CHARACTERS: Record<string, string> = {
  backspace: "\x7f",
  clear: "\f",
  delete: "\x7f",
  escape: "\x1b",
  linefeed: "\n",
  return: "\r",
  tab: "\t",
  "kp-add": "+",
  "kp-decimal": ".",
  "kp-divide": "/",
  "kp-enter": "\r",
  "kp-equal": "=",
  "kp-multiply": "*",
  "kp-separator": ",",
  "kp-space": " ",
  "kp-subtract": "-",
  "kp-tab": "\t",
  ...Object.fromEntries([..."0123456789"].map((digit) => [`kp-${digit}`, digit])),
};

/** Tells whether some code has read input, from any source. */
export const eventsRead = sessionState(() => ({ count: 0 }));

export interface ReadOptions {
  seconds?: number;
  useInputMethod?: boolean;
}

export const isFrameSwitch = (event: Value): boolean =>
  event instanceof Cons && eventKind(event) === sym("switch-frame");

export const isHelpEvent = (event: Value): boolean =>
  event === getValue("help-char") || !!memq(event, getValue("help-event-list"));

const isPrintingCharacter = (event: Value): boolean =>
  typeof event === "number" && event >= SPACE && event < 256 && event !== 127;

/** The first event that the input method makes of a character. The rest are read next. */
function applyInputMethod({ event, final }: Input): Value | undefined {
  if (final || !isPrintingCharacter(event) || !isSet("input-method-function")) return event;
  const events = apply(getValue("input-method-function"), [event]);
  if (!(events instanceof Cons)) return undefined;
  const later = getValue("unread-post-input-method-events");
  setValue("unread-post-input-method-events", listFrom(toArray(events.cdr), later));
  return events.car;
}

/** The help character shows `help-form`. A space after it only dismisses the help. */
function readAfterHelp(options: ReadOptions): Value | undefined {
  if (evaluate(getValue("help-form"), undefined) instanceof LispString)
    unsupported("showing help-form's text");
  const event = readEvent(options);
  return event === SPACE ? readEvent(options) : event;
}

/** The next event, or nothing when the time runs out. */
export function readEvent(options: ReadOptions = {}): Value | undefined {
  const { seconds = Infinity, useInputMethod = false } = options;
  if (macroHasEnded() && eventAfterMacro() !== undefined) return eventAfterMacro();
  if (seconds === Infinity) echoAfterPause();
  const input = nextInput(seconds);
  if (!input) return undefined;
  if (isHelpEcho(input.event)) {
    showHelp(input.event);
    return readEvent(options);
  }
  const event = useInputMethod ? applyInputMethod(input) : input.event;
  if (event === undefined) return readEvent(options);
  if (!input.unrecorded) recordEvent(event);
  const keys = commandKeys().events;
  if ((!input.reread || keys.length === 0) && seconds === Infinity) keys.push(event);
  if (!input.reread && !input.final) echoEvent();
  setValue("last-input-event", event);
  eventsRead().count++;
  return isSet("help-form") && isHelpEvent(event) ? readAfterHelp(options) : event;
}

/** A key such as `return` counts as a character, once its symbol has been taken apart. */
function asCharacter(event: Value): Value {
  if (!(event instanceof LispSymbol)) return event;
  const isParsed =
    isKnownEventSymbol(event.name) || findProperty(event, "event-symbol-elements") !== undefined;
  if (!isParsed) return event;
  const { base, modifiers } = parseSymbol(event);
  const char = getProperty(base, "ascii-character");
  return typeof char === "number" ? char | modifiers : event;
}

function readCharacter(options: ReadOptions, onOtherEvent: (event: Value) => void): Value {
  let frameSwitch: Value | undefined;
  let event = readEvent(options);
  for (
    ;
    event !== undefined && typeof asCharacter(event) !== "number";
    event = readEvent(options)
  ) {
    if (isFrameSwitch(event)) frameSwitch = event;
    else onOtherEvent(event);
  }
  if (frameSwitch) postpone(frameSwitch);
  return event === undefined ? NIL : resolveModifiers(asCharacter(event) as number);
}

function rejectEvent(event: Value): never {
  setValue("unread-command-events", list(event));
  return error("Non-character input-event");
}

/** (elisp) Inhibiting Interaction */
export function checkInteraction(): void {
  if (isSet(above("inhibit-interaction"))) signal("inhibited-interaction");
}

const reader = (name: string, read: (options: ReadOptions) => Value): Definition =>
  defun(name, [optional(text), flag, anythingOrNil], (prompt, useInputMethod, timeout) => {
    checkInteraction();
    if (prompt) echo(prompt);
    const event = read({
      useInputMethod,
      seconds: isNumber(timeout) ? toDouble(timeout) : Infinity,
    });
    checkpoint();
    return event;
  });

export const readingOneEvent: Definition[] = [
  ...Object.entries(ASCII_CHARACTERS).map(([key, char]) =>
    defproperty(key, "ascii-character", char.charCodeAt(0)),
  ),
  defvar("cursor-in-echo-area", NIL, { coerce: asBoolean }),
  defvar("help-char", 8),
  defvar("help-event-list", () => list(sym("help"), sym("f1"), 63)),
  defvar("help-form", NIL),
  defvar("input-method-function", sym("list")),
  reader("read-event", (options) => readEvent(options) ?? NIL),
  reader("read-char", (options) => readCharacter(options, rejectEvent)),
  reader("read-char-exclusive", (options) => readCharacter(options, () => undefined)),
];
