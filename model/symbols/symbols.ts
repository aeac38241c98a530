/** (elisp) Creating Symbols, Symbol Properties */
import { defpredicate, defun, defvar } from "../lisp/define";
import { call } from "../lisp/evaluator";
import { checkPlistIsKnown } from "../lisp/names/asking";
import { anything, defaulted, flag, optional, symbol, text } from "../lisp/parameters";
import { princ } from "../lisp/printer";
import { session } from "../lisp/session";
import { unsupported } from "../lisp/signals";
import { getProperty, putProperty } from "../lisp/symbol-properties";
import { isKeyword, LispSymbol, NIL, str, sym } from "../lisp/values";
import { getValue, setValue } from "../lisp/variables";
import { add } from "../numbers/arithmetic";

const standardObarray = defaulted((value) => value === NIL || unsupported("other obarrays"));

export const symbolBasics = [
  defpredicate("symbolp", (value) => value instanceof LispSymbol),
  defpredicate("keywordp", (value) => value instanceof LispSymbol && isKeyword(value)),
  defun("symbol-name", [symbol], ({ name }) => str(name)),
  defun("intern", [text, standardObarray], (name) => sym(name)),
  defun("make-symbol", [text], (name) => new LispSymbol(name)),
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
