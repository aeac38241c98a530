/** (elisp) Minibuffer History */
import { currentBuffer } from "../buffers/buffer-list";
import { setPoint } from "../buffers/point";
import {
  anything,
  anythingOrNil,
  asBoolean,
  car,
  defun,
  defvar,
  equal,
  fixnum,
  flag,
  getProperty,
  getValue,
  isList,
  isSet,
  LispString,
  LispSymbol,
  listFrom,
  NIL,
  prin1,
  princ,
  setValue,
  str,
  string,
  sym,
  symbol,
  T,
  toArray,
  unsupported,
  userError,
  type Definition,
  type Value,
} from "../lisp/kernel";
import {
  currentMinibuffer,
  minibufferDepth,
  plainTypedText,
  promptEnd,
  setTypedText,
} from "./state";

export function addToHistory(name: LispSymbol, item: Value, limit: Value, keepAll: boolean): Value {
  const history = getValue(name);
  const isEmpty = item instanceof LispString && item.chars.length === 0;
  if (!isList(history) || (!keepAll && (isEmpty || equal(item, car(history))))) return NIL;
  const isKept = (old: Value): boolean => !isSet("history-delete-duplicates") || !equal(old, item);
  const items = [item, ...toArray(history).filter(isKept)];
  const limits = [limit, getProperty(name, "history-length"), getValue("history-length")];
  const length = limits.find((candidate) => candidate !== NIL);
  setValue(
    name,
    listFrom(typeof length === "number" ? items.slice(0, Math.max(length, 0)) : items),
  );
  return getValue(name);
}

/** Defaults are given singly or as a list. */
export const defaultsIn = (value: Value): Value[] => (isList(value) ? toArray(value) : [value]);

/** Positions count the history from 1 up and the defaults from -1 down. Zero is the fresh input. */
function textAt(place: number): LispString {
  const defaults = defaultsIn(getValue("minibuffer-default"));
  const variable = symbol(getValue("minibuffer-history-variable"));
  const history = variable === T ? [] : toArray(getValue(variable));
  if (place > history.length) userError("Beginning of history; no preceding item");
  if (-place > defaults.length) {
    if (isSet("minibuffer-completion-table")) unsupported("completions as further defaults");
    const hasDefault = defaults.length > 0;
    userError(
      hasDefault ? "End of defaults; no next item" : "End of history; no default available",
    );
  }
  if (place === 0) return currentMinibuffer()?.freshInput ?? str("");
  const item = place > 0 ? history[place - 1] : defaults[-place - 1];
  const isForm = getValue("minibuffer-history-sexp-flag") === minibufferDepth();
  return isForm ? str(prin1(item)) : string(item);
}

function moveInHistory(older: number): Value {
  if (older === 0) return NIL;
  const minibuffer = currentMinibuffer() ?? unsupported("history commands outside the minibuffer");
  const from = fixnum(getValue("minibuffer-history-position"));
  if (from === 0) minibuffer.freshInput = plainTypedText();
  const { point, pointMax } = currentBuffer();
  const continues = /^(next|previous)-history-element$/.test(princ(getValue("last-command")));
  // Point keeps its place through a run of these commands, or else stays at the end of some text.
  if (!continues)
    minibuffer.historyPoint =
      point === pointMax && point > promptEnd() ? undefined : Math.max(point, promptEnd());
  setTypedText(textAt(from + older));
  setPoint(minibuffer.historyPoint ?? currentBuffer().pointMax);
  setValue("minibuffer-history-position", from + older);
  return NIL;
}

const COUNTED = { interactive: "p" };

export const minibufferHistory: Definition[] = [
  defvar("minibuffer-history", NIL),
  defvar("minibuffer-history-variable", sym("minibuffer-history")),
  defvar("minibuffer-history-position", NIL),
  defvar("minibuffer-history-sexp-flag", NIL),
  defvar("minibuffer-default", NIL),
  defvar("history-length", 100),
  defvar("history-add-new-input", T),
  defvar("history-delete-duplicates", NIL, { coerce: asBoolean }),
  defun("add-to-history", [symbol, anything, anythingOrNil, flag], addToHistory),
  defun("previous-history-element", [fixnum], moveInHistory, COUNTED),
  defun("next-history-element", [fixnum], (count) => moveInHistory(-count), COUNTED),
];
