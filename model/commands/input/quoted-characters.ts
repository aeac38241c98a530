/** (elisp) Quoted Character Input */
import { message } from "../../display/echo-area";
import {
  anythingOrNil,
  bool,
  call,
  checkpoint,
  defun,
  defvar,
  fixnum,
  getValue,
  list,
  NIL,
  setValue,
  signal,
  str,
  string,
  withBindings,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { MODIFIERS, resolveModifiers } from "../../keymaps/modifiers";
import { isKey, keyEvents } from "../../keymaps/keys";
import { keymap, lookUpEvent } from "../../keymaps/lookup";
import { checkInteraction, readEvent } from "./read-event";

const RETURN = 13;
const { meta } = MODIFIERS;

function digitValue(key: Value, radix: number): number | undefined {
  const value = typeof key === "number" && key < 128 ? parseInt(String.fromCharCode(key), 36) : NaN;
  return value < radix ? value : undefined;
}

/** What a function key stands for, such as RET for `return`. */
function translated(event: Value): Value {
  const keys = lookUpEvent(keymap(getValue("local-function-key-map")), event);
  const key = isKey(keys) ? (keyEvents(keys)[0] ?? signal("args-out-of-range", keys, 0)) : event;
  return typeof key === "number" ? resolveModifiers(key) : key;
}

/** The result when a key that is no digit ends the input. */
function finish(event: Value, code: number | undefined): number {
  const key = translated(event);
  if (typeof key === "number" && key & meta) return (key & ~meta) | 128;
  if (typeof key === "number" && code === undefined) return key;
  if (key !== RETURN) setValue("unread-command-events", list(event));
  return code ?? 0;
}

function readQuotedCharacter(prompt: Value): Value {
  checkInteraction();
  const radix = fixnum(getValue("read-quoted-char-radix"));
  let shown = prompt === NIL ? undefined : string(call("format", str("%s"), prompt)).text;
  for (let code: number | undefined; ;) {
    const bindings = {
      "inhibit-quit": bool(code === undefined),
      "help-char": NIL,
      "message-log-max": NIL,
    };
    const event = withBindings(bindings, () => {
      if (shown !== undefined) message(`${shown}-`);
      const next = readEvent({ useInputMethod: true }) as Value;
      checkpoint();
      return next;
    });
    const key = translated(event);
    const digit = digitValue(key, radix);
    if (digit === undefined) return finish(event, code);
    code = (code ?? 0) * radix + digit;
    shown &&= `${shown} ${String.fromCharCode(key as number)}`;
  }
}

export const quotedCharacters: Definition[] = [
  defvar("read-quoted-char-radix", 8),
  defun("read-quoted-char", [anythingOrNil], readQuotedCharacter),
];
