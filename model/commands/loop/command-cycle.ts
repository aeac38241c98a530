/** (elisp) Command Overview, (elisp) Command Loop Info: read a key, run its command, and again. */
import type { Buffer } from "../../buffers/buffer";
import { currentBuffer, setBuffer } from "../../buffers/buffer-list";
import { selectedWindow } from "../../frames/frame";
import {
  bool,
  call,
  Cons,
  defvar,
  getValue,
  integer,
  isSet,
  NIL,
  policy,
  runHook,
  setValue,
  sym,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { startUndoGroup } from "../../text/undo-list";
import { adjustPoint } from "../editing/point-adjustment";
import { readKeySequence, type KeySequence } from "../input/key-reader";
import { clearCommandKeys, increment, macroRecord, recordCommand } from "../input/records";
import { runCommandHook } from "./command-hooks";

/** Whether the keys that made a prefix argument stay in `this-command-keys`. */
export const prefixKeysAreKept = policy(false);

const THIS_COMMAND = ["this-command", "real-this-command", "this-original-command"];

interface Snapshot {
  buffer: Buffer;
  point: number;
  ticks: number;
}

function copy(from: string, to: string): void {
  setValue(to, getValue(from));
}

function finishCommand(): void {
  runCommandHook("post-command-hook");
  copy("this-command", "last-command");
  copy("real-this-command", "real-last-command");
  if (!(getValue("last-command-event") instanceof Cons)) {
    copy("real-this-command", "last-repeatable-command");
  }
}

function readCommand(): KeySequence {
  setBuffer(selectedWindow().buffer);
  for (const name of [...THIS_COMMAND, "this-command-keys-shift-translated", "deactivate-mark"]) {
    setValue(name, NIL);
  }
  const key = readKeySequence({ acceptFrameSwitch: true });
  increment("num-input-keys");
  return key;
}

function announce({ events, binding, remapped, shiftTranslated }: KeySequence): void {
  const command = remapped === NIL ? binding : remapped;
  setValue("last-command-event", events[events.length - 1]);
  setValue("this-command-keys-shift-translated", bool(shiftTranslated));
  setValue("disable-point-adjustment", NIL);
  setValue("deactivate-mark", NIL);
  setValue("this-original-command", binding);
  setValue("this-command", command);
  setValue("real-this-command", command);
  recordCommand(command);
}

function executeThisCommand(): void {
  const command = getValue("this-command");
  if (command === NIL) return void call("undefined");
  startUndoGroup();
  call("command-execute", command);
}

/** The old way of turning Transient Mark mode on for one more command. */
const NEXT_MARK_MODE = new Map<Value, Value>([
  [sym("only"), sym("identity")],
  [sym("identity"), NIL],
]);

/** (elisp) The Mark */
function updateMark(changed: boolean): void {
  if (!isSet("mark-active")) return;
  const mode = NEXT_MARK_MODE.get(getValue("transient-mark-mode"));
  if (mode) setValue("transient-mark-mode", mode);
  if (isSet("deactivate-mark")) call("deactivate-mark");
  else if (changed) runHook("activate-mark-hook");
}

function tidyUp(before: Snapshot): void {
  if (!(prefixKeysAreKept() && isSet("prefix-arg"))) clearCommandKeys();
  const edited = currentBuffer().text.ticks !== before.ticks;
  updateMark(currentBuffer() !== before.buffer || edited);
  if (currentBuffer() === before.buffer) adjustPoint(before.point, edited);
  if (!isSet("prefix-arg")) macroRecord().complete = macroRecord().events.length;
}

function runCommand(key: KeySequence): void {
  const buffer = setBuffer(selectedWindow().buffer);
  const before = { buffer, point: buffer.point, ticks: buffer.text.ticks };
  announce(key);
  runCommandHook("pre-command-hook");
  executeThisCommand();
  copy("current-prefix-arg", "last-prefix-arg");
  finishCommand();
  tidyUp(before);
}

/** The one command loop. It returns only at the end of a keyboard macro, and handles no errors. */
export function runCommands(): Value {
  for (const name of ["prefix-arg", "last-prefix-arg", "deactivate-mark"]) setValue(name, NIL);
  clearCommandKeys();
  finishCommand();
  for (let key = readCommand(); key.events.length > 0; key = readCommand()) runCommand(key);
  return NIL;
}

export const commandCycle: Definition[] = [
  ...THIS_COMMAND.map((name) => defvar(name, NIL)),
  defvar("last-command", NIL, { perTerminal: true }),
  defvar("real-last-command", NIL, { perTerminal: true }),
  defvar("last-repeatable-command", NIL, { perTerminal: true }),
  defvar("last-command-event", NIL),
  defvar("num-input-keys", 0, { coerce: integer }),
  defvar("pre-command-hook", NIL),
  defvar("post-command-hook", NIL),
];
