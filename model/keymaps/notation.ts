/** (elisp) Changing Key Bindings: the functions that take keys in the notation of `kbd`. */
import {
  anything,
  call,
  defmacro,
  defun,
  form,
  LispString,
  rest,
  sym,
  symbol,
  unmodelledArgument,
  unsupported,
  vec,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { parseKeys } from "./key-notation";

const KEY =
  /^(A-)?(C-)?(H-)?(M-)?(S-)?(s-)?(<[A-Za-z]\w+(-\w+)*>|NUL|RET|TAB|LFD|ESC|SPC|DEL|[!-~])$/;

/** Between what is plainly valid and what is plainly not, the model does not judge. */
export function isValidNotation(value: Value): value is LispString {
  if (!(value instanceof LispString) || /^([a-z]{2,})?$/.test(value.text)) return false;
  const isPlain = value.text.split(" ").every((key) => KEY.test(key));
  return isPlain || unsupported("keys that key-valid-p may reject");
}

const notation = (value: Value): Value =>
  isValidNotation(value)
    ? vec(parseKeys(value.text))
    : unsupported("keys that key-valid-p rejects");

/** A string is a keyboard macro, in the same notation. */
const definition = (value: Value): Value => (value instanceof LispString ? notation(value) : value);

function defineKeymap(pairs: Value[]): Value {
  if (pairs.length % 2 !== 0) unsupported("a key without a definition");
  const map = call("make-sparse-keymap");
  for (let index = 0; index < pairs.length; index += 2) {
    const [key, value] = pairs.slice(index);
    if (key === sym(":parent")) call("set-keymap-parent", map, value);
    else call("keymap-set", map, key, value);
  }
  return map;
}

const asCommand = unmodelledArgument("binding a key that was read interactively");

export const keymapsByNotation: Definition[] = [
  defun("keymap-set", [anything, notation, definition], (...args) => call("define-key", ...args)),
  defun("keymap-global-set", [notation, definition, asCommand], (key, command) =>
    call("global-set-key", key, command),
  ),
  defun("keymap-local-set", [notation, definition, asCommand], (key, command) =>
    call("local-set-key", key, command),
  ),
  defun("define-keymap", [rest(anything)], defineKeymap),
  defmacro("defvar-keymap", [symbol, rest(anything)], (name, parts) => {
    const at = parts.indexOf(sym(":doc"));
    const others = [...parts];
    const documentation = at < 0 ? [] : others.splice(at, 2).slice(1);
    return form`(defvar ${name} (define-keymap ${others}) ${documentation})`;
  }),
];
