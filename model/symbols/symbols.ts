/** (elisp) Symbols, Variables, Equality Predicates, Type Predicates */
import { defpredicate, defun, defvar } from "../lisp/define";
import { eql, equal } from "../lisp/equality";
import { call } from "../lisp/evaluator";
import {
  anything,
  anythingOrNil,
  defaulted,
  flag,
  optional,
  symbol,
  text,
} from "../lisp/parameters";
import { princ } from "../lisp/printer";
import { session } from "../lisp/session";
import { error, signal, unsupported } from "../lisp/signals";
import { getProperty, putProperty } from "../lisp/symbol-properties";
import {
  bool,
  Cons,
  isInteger,
  isKeyword,
  LispFloat,
  LispObject,
  LispString,
  LispSymbol,
  LispVector,
  NIL,
  str,
  sym,
  T,
  type Value,
} from "../lisp/values";
import {
  baseVariable,
  findDefault,
  findValue,
  getValue,
  setDefault,
  setValue,
} from "../lisp/variables";
import { add } from "../numbers/arithmetic";

const standardObarray = defaulted((value) => value === NIL || unsupported("other obarrays"));

/** Emacs has one empty vector, and one empty string of each representation. */
function areBothEmpty(a: Value, b: Value): boolean {
  if (a instanceof LispVector) return a.items.length === 0 && equal(a, b);
  if (!(a instanceof LispString && b instanceof LispString)) return false;
  return a.chars.length + b.chars.length === 0 && a.multibyte === b.multibyte;
}

function typeName(value: Value): string {
  if (isInteger(value)) return "integer";
  if (value instanceof LispObject) return value.typeName;
  if (value instanceof LispFloat) return "float";
  if (value instanceof LispSymbol) return "symbol";
  if (value instanceof LispString) return "string";
  return value instanceof Cons ? "cons" : "vector";
}

function makeAlias(alias: LispSymbol, base: LispSymbol): Value {
  const cell = session().cell(alias);
  if (cell.constant) error(`Cannot make a constant an alias: ${alias.name}`);
  for (let link: LispSymbol | undefined = base; link; link = session().cell(link).alias) {
    if (link === alias) signal("cyclic-variable-indirection", base);
  }
  if (findValue(base) === undefined) setDefault(base, findValue(alias));
  cell.alias = base;
  cell.special = session().cell(base).special = true;
  return base;
}

const setter = (store: typeof setValue) => (variable: LispSymbol, value: Value) => {
  store(variable, value);
  return value;
};

export const symbols = [
  defun("eq", [anything, anything], (a, b) => bool(a === b || areBothEmpty(a, b))),
  defun("eql", [anything, anything], (a, b) => bool(eql(a, b) || areBothEmpty(a, b))),
  defun("equal", [anything, anything], (a, b) => bool(equal(a, b))),
  defun("xor", [anything, anything], (a, b) => (a === NIL ? b : b === NIL ? a : NIL)),
  defun("type-of", [anything], (value) => sym(typeName(value))),

  defpredicate("symbolp", (value) => value instanceof LispSymbol),
  defpredicate("keywordp", (value) => value instanceof LispSymbol && isKeyword(value)),
  defpredicate("booleanp", (value) => value === NIL || value === T),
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
  defun("symbol-plist", [symbol], (name) => session().cell(name).plist),
  defun("setplist", [symbol, anything], (name, plist) => (session().cell(name).plist = plist)),

  defun("symbol-value", [symbol], getValue),
  defun("set", [symbol, anything], setter(setValue)),
  defun("boundp", [symbol], (variable) => bool(findValue(variable) !== undefined)),
  defun("makunbound", [symbol], (variable) => {
    setValue(variable, undefined);
    return variable;
  }),
  defun("default-value", [symbol], (name) => findDefault(name) ?? signal("void-variable", name)),
  defun("default-boundp", [symbol], (variable) => bool(findDefault(variable) !== undefined)),
  defun("set-default", [symbol, anything], setter(setDefault)),
  defun("special-variable-p", [symbol], (variable) => bool(session().cell(variable).special)),
  defun("defvaralias", [symbol, symbol, anythingOrNil], makeAlias),
  defun("indirect-variable", [anything], (v) => (v instanceof LispSymbol ? baseVariable(v) : v)),
];
