/** (elisp) Control Structures: the everyday macros. */
import { cdr, toArray } from "../lisp/conses";
import { defmacro, defun } from "../lisp/define";
import { call } from "../lisp/evaluator";
import { anything, rest } from "../lisp/parameters";
import { isList } from "../lisp/sequences";
import { signal } from "../lisp/signals";
import { form } from "../lisp/template";
import { Cons, LispString, LispSymbol, NIL, str, sym, type Value } from "../lisp/values";
import { getValue } from "../lisp/variables";

/** The remaining forms of a macro call. */
export const body = rest(anything);

/** Splits the body of a function into its doc string and declarations, and its code. */
export function splitPreamble(forms: Value[]): [preamble: Value[], code: Value[]] {
  const isPreamble = (item: Value): boolean =>
    item instanceof LispString ||
    (item instanceof Cons && (item.car === sym("interactive") || item.car === sym("declare")));
  const start = forms.findIndex((item, index) => index === forms.length - 1 || !isPreamble(item));
  return [forms.slice(0, start), forms.slice(start)];
}

/** Bindings for `let*`, each evaluated only if the one before is non-nil, and the last variable. */
function chainedBindings(specifications: Value): [bindings: Value[], last: Value] {
  let previous: Value = sym("t");
  const bindings = toArray(specifications).map((item) => {
    const parts = item instanceof LispSymbol ? [item, item] : toArray(item);
    if (parts.length > 2)
      signal("error", str("`let' bindings can have only one value-form"), ...parts);
    const [variable, value] = parts.length === 1 ? [new LispSymbol("s"), parts[0]] : parts;
    const binding = form`(${variable} (and ${previous} ${value}))`;
    previous = variable;
    return binding;
  });
  return [bindings, previous];
}

function ifLet(specifications: Value, then: Value, otherwise: Value[]): Value {
  const [bindings, last] = chainedBindings(specifications);
  return form`(let* (${bindings}) (if ${last} ${then} ${otherwise}))`;
}

/** `if-let` and `when-let` also take one binding with no list around it. */
const bindingList = (value: Value): Value =>
  value instanceof Cons && !isList(value.car) && cdr(cdr(value)) === NIL ? form`(${value})` : value;

export const controlMacros = [
  defmacro("when", [anything, body], (test, forms) => form`(if ${test} (progn ${forms}))`),
  defmacro("unless", [anything, body], (test, forms) => form`(if ${test} nil ${forms})`),
  defmacro("prog2", [anything, anything, body], (first, second, forms) => {
    return form`(progn ${first} (prog1 ${second} ${forms}))`;
  }),
  defmacro("static-if", [anything, anything, body], (test, then, otherwise) =>
    call("eval", test, getValue("lexical-binding")) === NIL ? form`(progn ${otherwise})` : then,
  ),
  defun("with-no-warnings", [rest(anything)], (values) => values.at(-1) ?? NIL),
  ...["eval-when-compile", "eval-and-compile"].map((name) =>
    defmacro(name, [body], (forms) => form`(progn ${forms})`),
  ),

  defmacro("if-let*", [anything, anything, body], ifLet),
  defmacro("if-let", [bindingList, anything, body], ifLet),
  defmacro("when-let*", [anything, body], (all, forms) => ifLet(all, form`(progn ${forms})`, [])),
  defmacro("when-let", [bindingList, body], (all, forms) => ifLet(all, form`(progn ${forms})`, [])),
  defmacro("and-let*", [anything, body], (specifications, forms) => {
    const [bindings, last] = chainedBindings(specifications);
    return form`(let* (${bindings}) ${forms.length > 0 ? form`(when ${last} ${forms})` : last})`;
  }),
  defmacro("while-let", [anything, body], (specifications, forms) => {
    return form`(while ${ifLet(specifications, form`(progn ${forms} t)`, [])})`;
  }),

  defmacro(
    "with-suppressed-warnings",
    [anything, body],
    (_warnings, forms) => form`(progn ${forms})`,
  ),
  defmacro("with-demoted-errors", [anything, body], (first, forms) => {
    const hasTemplate = first instanceof LispString && forms.length > 0;
    const failure = new LispSymbol("err");
    return form`(condition-case ${failure} (progn ${hasTemplate ? forms : [first, ...forms]})
      (error (message ${hasTemplate ? first : str("Error: %S")} ${failure}) nil))`;
  }),
  defmacro("ignore-errors", [body], (forms) => {
    return form`(condition-case nil (progn ${forms}) (error nil))`;
  }),
  defmacro("ignore-error", [anything, body], (condition, forms) => {
    return form`(condition-case nil (progn ${forms}) (${condition} nil))`;
  }),
  defmacro(
    "condition-case-unless-debug",
    [anything, anything, body],
    (variable, guarded, handlers) => form`(condition-case ${variable} ${guarded} ${handlers})`,
  ),

  defun("xor", [anything, anything], (a, b) => (a === NIL ? b : b === NIL ? a : NIL)),
];
