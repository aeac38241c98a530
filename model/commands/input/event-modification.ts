/** (elisp) Event Mod: what becomes of a typed character before anything reads it. */
import { isGraphic } from "../../frames/screen";
import { convertEventList, MODIFIERS } from "../../keymaps/modifiers";
import { isValidNotation } from "../../keymaps/notation";
import { parseKeys } from "../../keymaps/key-notation";
import { CharTable } from "../../lisp/char-table";
import {
  anything,
  call,
  defproperty,
  defun,
  defvar,
  error,
  fixnum,
  getValue,
  integer,
  isCharacter,
  LispString,
  LispVector,
  list,
  MAX_CHAR,
  NIL,
  prin1,
  setValue,
  sym,
  text,
  type Definition,
  type Value,
} from "../../lisp/kernel";

const TABLE = "keyboard-translate-table";
const SPACE = 32;

function withExtraModifiers(char: number): Value {
  const extra = fixnum(getValue("extra-keyboard-modifiers"));
  const base = extra & MAX_CHAR;
  const modifiers = (extra & ~MAX_CHAR) | (base > 0 && base < SPACE ? MODIFIERS.control : 0);
  // A window system leaves the control bit for whoever reads the event to resolve.
  if (isGraphic() || !(modifiers & MODIFIERS.control)) return char | modifiers;
  return fixnum(convertEventList(list(sym("control"), char))) | (modifiers & ~MODIFIERS.control);
}

function translated(event: Value): Value {
  const table = getValue(TABLE);
  if (!isCharacter(event)) return event;
  const isArray = table instanceof LispString || table instanceof LispVector;
  const covers = table instanceof CharTable || (isArray && event < fixnum(call("length", table)));
  const replacement = covers ? call("aref", table, event) : NIL;
  return replacement === NIL ? event : replacement;
}

export const modifyTypedEvent = (event: Value): Value =>
  typeof event === "number" ? translated(withExtraModifiers(event)) : event;

function setTranslation(from: Value, to: Value): Value {
  if (!(getValue(TABLE) instanceof CharTable)) setValue(TABLE, call("make-char-table", sym(TABLE)));
  return call("aset", getValue(TABLE), from, to);
}

function checkNotation(key: Value): void {
  if (!isValidNotation(key))
    error(`${prin1(key)} is not a valid key definition; see ‘key-valid-p’`);
}

function singleKey(role: string, key: Value): Value {
  const events = parseKeys(text(key));
  return events.length === 1 ? events[0] : error(`${role} key ${text(key)} is not a single key`);
}

function translateKey(from: Value, to: Value): Value {
  checkNotation(from);
  if (to !== NIL) checkNotation(to);
  return setTranslation(singleKey("FROM", from), to === NIL ? NIL : singleKey("TO", to));
}

export const eventModification: Definition[] = [
  defvar("extra-keyboard-modifiers", 0, { coerce: integer }),
  defvar(TABLE, NIL, { perTerminal: true }),
  defproperty(TABLE, "char-table-extra-slots", 0),
  defun("keyboard-translate", [anything, anything], setTranslation),
  defun("key-translate", [anything, anything], translateKey),
];
