/** (elisp) Control Structures, Defining Functions, Defining Macros: the everyday macros. */
import { car, cdr, toArray } from "../lisp/conses";
import { defalias, defmacro } from "../lisp/define";
import { anything, consCell, rest } from "../lisp/parameters";
import { prin1 } from "../lisp/printer";
import { isList } from "../lisp/sequences";
import { error, signal } from "../lisp/signals";
import { form } from "../lisp/template";
import {
  Cons,
  cons,
  LispString,
  LispSymbol,
  NIL,
  quote,
  str,
  sym,
  type Value,
} from "../lisp/values";

/** The remaining forms of a macro call. */
export const body = rest(anything);

/** The function of a `defun` or `defmacro`, without its `declare` form. */
function definedFunction(name: Value, parameters: Value, forms: Value[]): Value {
  if (name === NIL) error("Cannot define ’nil’ as a function");
  if (!isList(parameters) || !toArray(parameters).every((item) => item instanceof LispSymbol)) {
    error(`Malformed arglist: ${prin1(parameters)}`);
  }
  const place = forms[0] instanceof LispString ? 1 : 0;
  const first = forms[place];
  const declares = first instanceof Cons && first.car === sym("declare");
  const kept = declares ? forms.toSpliced(place, 1) : forms;
  return form`#'(lambda ${parameters} ${kept.length > 0 ? kept : [NIL]})`;
}

/** The symbol property in which a declaration is stored. */
const DECLARED_PROPERTIES = new Map(
  Object.entries({
    indent: "lisp-indent-function",
    debug: "edebug-form-spec",
    "doc-string": "doc-string-elt",
    "interactive-only": "interactive-only",
    pure: "pure",
    "side-effect-free": "side-effect-free",
  }).map(([declaration, property]): [Value, Value] => [sym(declaration), sym(property)]),
);

function withDeclarations(name: Value, forms: Value[], definition: Value): Value {
  const first = forms[forms[0] instanceof LispString ? 1 : 0];
  const declared = first instanceof Cons && first.car === sym("declare") ? toArray(first.cdr) : [];
  const settings = declared.flatMap((item) => {
    const property = DECLARED_PROPERTIES.get(car(item));
    return property ? [form`(put ${[name, property, car(cdr(item))].map(quote)})`] : [];
  });
  return settings.length > 0 ? form`(prog1 ${definition} ${settings})` : definition;
}

function dolist(specification: Cons, forms: Value[]): Value {
  const parts = toArray(specification);
  if (parts.length < 2 || parts.length > 3) {
    signal("wrong-number-of-arguments", cons(2, 3), parts.length);
  }
  const [variable, items, ...result] = parts;
  const tail = new LispSymbol("tail");
  return form`(let ((${tail} ${items}))
    (while ${tail} (let ((${variable} (car ${tail}))) ${forms} (setq ${tail} (cdr ${tail}))))
    ${result})`;
}

function dotimes(specification: Value, forms: Value[]): Value {
  const [variable, count = NIL, ...result] = toArray(specification);
  const [limit, counter] = [new LispSymbol("upper-bound"), new LispSymbol("counter")];
  const finish = result.length > 0 ? [form`(let ((${variable} ${counter})) ${result})`] : [];
  return form`(let ((${limit} ${count}) (${counter} 0))
    (while (< ${counter} ${limit})
      (let ((${variable ?? NIL} ${counter})) ${forms})
      (setq ${counter} (1+ ${counter})))
    ${finish})`;
}

/** Bindings for `let*`, each evaluated only if the one before is non-nil, and the last variable. */
function chainedBindings(specifications: Value): [bindings: Value[], last: Value] {
  let previous: Value = sym("t");
  const bindings = toArray(specifications).map((item) => {
    const parts = item instanceof Cons ? toArray(item) : [item, item];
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

function setqDefault(pairs: Value[]): Value {
  const settings = pairs.flatMap((variable, index) =>
    index % 2 === 0 ? [form`(set-default ${quote(variable)} ${pairs[index + 1] ?? NIL})`] : [],
  );
  return form`(progn ${settings})`;
}

export const control = [
  defmacro("lambda", [body], (parts) => form`#'(lambda ${parts})`),
  defmacro("defun", [anything, anything, body], (name, parameters, forms) => {
    const definition = definedFunction(name, parameters, forms);
    return withDeclarations(name, forms, form`(defalias ${quote(name)} ${definition})`);
  }),
  defmacro("defmacro", [anything, anything, body], (name, parameters, forms) => {
    const expander = definedFunction(name, parameters, forms);
    return withDeclarations(name, forms, form`(defalias ${quote(name)} (cons 'macro ${expander}))`);
  }),
  defalias("defsubst", "defun"),
  defmacro("declare", [body], () => NIL),
  defmacro("setq-default", [body], setqDefault),
  defmacro("bound-and-true-p", [anything], (name) => form`(and (boundp ${quote(name)}) ${name})`),

  defmacro("when", [anything, body], (test, forms) => form`(if ${test} (progn ${forms}))`),
  defmacro("unless", [anything, body], (test, forms) => form`(if ${test} nil ${forms})`),
  defmacro("prog2", [anything, anything, body], (first, second, forms) => {
    return form`(progn ${first} (prog1 ${second} ${forms}))`;
  }),
  defmacro("dolist", [consCell, body], dolist),
  defmacro("dotimes", [anything, body], dotimes),
  ...["eval-when-compile", "eval-and-compile", "with-no-warnings"].map((name) =>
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
  defmacro("letrec", [anything, body], (specifications, forms) => {
    const bindings = toArray(specifications);
    const settings = bindings.map((binding) => cons(sym("setq"), binding));
    return form`(let (${bindings.map(car)}) ${settings} ${forms})`;
  }),
  defmacro("dlet", [anything, body], (bindings, forms) => {
    const names = toArray(bindings).map((binding) =>
      binding instanceof Cons ? binding.car : binding,
    );
    return form`(let (_) ${names.map((name) => form`(defvar ${name})`)} (let ${bindings} ${forms}))`;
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
  defmacro("condition-case-unless-debug", [body], (parts) => form`(condition-case ${parts})`),
];
