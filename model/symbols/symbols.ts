/** (elisp) Creating Symbols, Symbol Properties */
import { defpredicate, defun, defvar } from "../lisp/define";
import { call } from "../lisp/evaluator";
import { above, equal, isAutoload, orRefused } from "../lisp/kernel";
import { symbolName, withName } from "../lisp/interning";
import { checkPlistIsKnown } from "../lisp/names/asking";
import { anything, anythingOrNil, optional, string, symbol, text } from "../lisp/parameters";
import { princ } from "../lisp/printer";
import { session } from "../lisp/session";
import { getProperty, putProperty } from "../lisp/symbol-properties";
import { isKeyword, LispSymbol, NIL, str, sym, type Value } from "../lisp/values";
import { getValue, setValue } from "../lisp/variables";
import { actingAs } from "./positions";

/** Follows aliases, and loads a definition if asked to, until some name has the property. */
function functionProperty(name: Value, property: Value, autoload: Value): Value {
  if (!(name instanceof LispSymbol)) return NIL;
  const found = getProperty(name, property);
  const { definition } = session().cell(name);
  if (found !== NIL || definition === NIL) return found;
  if (autoload === NIL || !isAutoload(definition))
    return call("function-get", definition, property, autoload);
  const only = autoload === sym("macro") ? autoload : NIL;
  const loaded = call(above("autoload-do-load"), definition, name, only);
  return equal(loaded, definition) ? NIL : functionProperty(name, property, autoload);
}

export const symbolBasics = [
  defpredicate("symbolp", (value) => actingAs(value) instanceof LispSymbol),
  defpredicate("keywordp", (value) => value instanceof LispSymbol && isKeyword(value)),
  defun("symbol-name", [anything], (name) => symbolName(symbol(actingAs(name)))),
  defun("make-symbol", [string], (name) => withName(new LispSymbol(name.text), name)),
  defvar("gensym-counter", 0),
  defun("gensym", [optional(princ)], (prefix = "g") => {
    const count = getValue("gensym-counter");
    setValue("gensym-counter", call("1+", count));
    return new LispSymbol(prefix + text(call("format", str("%d"), count)));
  }),

  defun("get", [symbol, anything], getProperty),
  defun("put", [symbol, anything, anything], (name, property, value) => {
    putProperty(name, property, value);
    return value;
  }),
  defun("function-get", [anything, anything, anythingOrNil], functionProperty),
  defun("function-put", [orRefused(symbol), anything, anything], (...args) => call("put", ...args)),
  defun("symbol-plist", [symbol], (name) => {
    checkPlistIsKnown(name);
    return session().cell(name).plist;
  }),
  defun("setplist", [symbol, anything], (name, plist) => (session().cell(name).plist = plist)),
];
