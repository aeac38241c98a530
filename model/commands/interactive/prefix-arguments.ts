/** (elisp) Prefix Command Arguments */
import {
  anything,
  call,
  Cons,
  defun,
  defvar,
  form,
  getValue,
  isInteger,
  LispSymbol,
  list,
  NIL,
  policy,
  position,
  runHook,
  setValue,
  sym,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { parseKeys } from "../../keymaps/key-notation";
import { defineKey, makeKeymap } from "../../keymaps/bindings";
import { MINUS, prefixNumericValue } from "../../positions/counts";

const ASCII_MASK = 127;
const ZERO = 48;

/** Whether a prefix command hides its own prefix argument from the command after it. */
export const prefixCommandsKeepLastPrefix = policy(true);

/** Once there are digits, a minus sign is no longer part of the argument. */
function argumentKeymap(): Value {
  const digits = [..."0123456789"].flatMap((digit) => [digit, `<kp-${digit}>`]);
  const map = makeKeymap({
    "C-u": "universal-argument-more",
    ...Object.fromEntries(digits.map((digit) => [digit, "digit-argument"])),
  });
  const minus = form`(menu-item "" negative-argument
    :filter (lambda (command) (if (integerp prefix-arg) nil command)))`;
  for (const event of parseKeys("- <kp-subtract>")) defineKey(map, [event], minus);
  return map;
}

function preservePrefix(): Value {
  setValue("prefix-arg", getValue("current-prefix-arg"));
  if (prefixCommandsKeepLastPrefix()) setValue("current-prefix-arg", getValue("last-prefix-arg"));
  return NIL;
}

/** A prefix command leaves no trace as the last command. */
function setPrefix(prefix: Value, { continues } = { continues: true }): Value {
  runHook("prefix-command-preserve-state-hook");
  setValue("this-command", getValue("last-command"));
  setValue("real-this-command", getValue("real-last-command"));
  setValue("prefix-arg", prefix);
  return continues ? call("set-transient-map", getValue("universal-argument-map")) : NIL;
}

function moreUniversalArgument(prefix: Value): Value {
  if (prefix instanceof Cons) return setPrefix(list(call("*", 4, prefix.car)));
  return prefix === MINUS ? setPrefix(list(-4)) : setPrefix(prefix, { continues: false });
}

function negated(prefix: Value): Value {
  if (isInteger(prefix)) return call("-", prefix);
  return prefix === MINUS ? NIL : MINUS;
}

function digitTyped(): number {
  const event = getValue("last-command-event");
  const keypad = event instanceof LispSymbol ? /kp-(\d)$/.exec(event.name) : null;
  if (keypad) return Number(keypad[1]);
  return (position(isInteger(event) ? event : NIL) & ASCII_MASK) - ZERO;
}

function withDigit(prefix: Value, digit: number): Value {
  if (isInteger(prefix)) return call("+", call("*", prefix, 10), prefix < 0 ? 0 - digit : digit);
  if (prefix === MINUS) return digit === 0 ? MINUS : -digit;
  return digit;
}

const RAW_PREFIX = { interactive: "P" };

export const prefixArguments: Definition[] = [
  defvar("prefix-arg", NIL, { perTerminal: true }),
  defvar("current-prefix-arg", NIL),
  defvar("last-prefix-arg", NIL, { perTerminal: true }),
  defvar("universal-argument-map", argumentKeymap),
  defvar("prefix-command-preserve-state-hook", () => list(sym("universal-argument--preserve"))),
  defun("universal-argument--preserve", [], preservePrefix),
  defun("prefix-numeric-value", [anything], prefixNumericValue),
  defun("universal-argument", [], () => setPrefix(list(4)), { interactive: "" }),
  defun("universal-argument-more", [anything], moreUniversalArgument, RAW_PREFIX),
  defun("negative-argument", [anything], (prefix) => setPrefix(negated(prefix)), RAW_PREFIX),
  defun(
    "digit-argument",
    [anything],
    (prefix) => setPrefix(withDigit(prefix, digitTyped())),
    RAW_PREFIX,
  ),
];
