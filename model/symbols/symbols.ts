/** (elisp) Creating Symbols, Symbol Properties */
import { defpredicate, defun, defvar } from "../lisp/define";
import { call } from "../lisp/evaluator";
import { symbolName, withName } from "../lisp/interning";
import { checkPlistIsKnown } from "../lisp/names/asking";
import { anything, flag, optional, string, symbol } from "../lisp/parameters";
import { princ } from "../lisp/printer";
import { session } from "../lisp/session";
import { getProperty, putProperty } from "../lisp/symbol-properties";
import { isKeyword, LispSymbol, NIL } from "../lisp/values";
import { getValue, setValue } from "../lisp/variables";
import { add } from "../numbers/arithmetic";

export const symbolBasics = [
  defpredicate("symbolp", (value) => value instanceof LispSymbol),
  defpredicate("keywordp", (value) => value instanceof LispSymbol && isKeyword(value)),
  defun("symbol-name", [symbol], symbolName),
  defun("make-symbol", [string], (name) => withName(new LispSymbol(name.text), name)),
  defvar("gensym-counter", 0),
  defun("gensym", [optional(princ)], (prefix = "g") => {
    const count = getValue("gensym-counter");
    setValue("gensym-counter", add(Number(count), 1));
    return new LispSymbol(prefix + princ(count));
  }),

  defun("get", [symbol, anything], getProperty),
  defun("put", [symbol, anything, anything], (name, property, value) => {
    putProperty(name, property, value);
    return value;
  }),
  defun("function-get", [symbol, anything, flag], (name, property) => {
    const found = getProperty(name, property);
    const { definition } = session().cell(name);
    const isAlias = definition instanceof LispSymbol && definition !== NIL;
    return found === NIL && isAlias ? call("function-get", definition, property) : found;
  }),
  defun("function-put", [symbol, anything, anything], (...args) => call("put", ...args)),
  defun("symbol-plist", [symbol], (name) => {
    checkPlistIsKnown(name);
    return session().cell(name).plist;
  }),
  defun("setplist", [symbol, anything], (name, plist) => (session().cell(name).plist = plist)),
];
