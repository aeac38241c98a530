/** (elisp) Functions, Macros, Eval, Named Features */
import { Closure, closureAsKept, Primitive, SpecialForm } from "../lisp/callables";
import { macroexpandAll, trimClosure } from "../lisp/code-walker";
import { car, cdr, memq, toArray } from "../lisp/conses";
import { defpredicate, defun, defvar } from "../lisp/define";
import { equal } from "../lisp/equality";
import { apply, evaluate, indirectFunction, isLambdaForm } from "../lisp/evaluator";
import {
  isFunction,
  macroexpand,
  macroExpander,
  macroexpandOnce,
  setFunction,
} from "../lisp/functions";
import { anything, anythingOrNil, flag, rest, symbol } from "../lisp/parameters";
import { isList } from "../lisp/sequences";
import { session } from "../lisp/session";
import { signal, unsupported } from "../lisp/signals";
import { getProperty, putProperty } from "../lisp/symbol-properties";
import { form } from "../lisp/template";
import {
  bool,
  cons,
  list,
  listFrom,
  NIL,
  sym,
  T,
  type LispSymbol,
  type Value,
} from "../lisp/values";
import { getValue, setValue } from "../lisp/variables";

const PRELOADED = ["simple", "seq", "minibuffer", "timer", "files", "window", "backquote", "emacs"];

function applySpread(callee: Value, args: Value[]): Value {
  if (args.length === 0) return apply(car(callee), toArray(cdr(callee)));
  return apply(callee, args.slice(0, -1).concat(toArray(args[args.length - 1])));
}

function arity(designator: Value): Value {
  const definition = macroExpander(designator) ?? indirectFunction(designator);
  if (definition === NIL) signal("void-function", designator);
  if (definition instanceof SpecialForm) return cons(definition.minArgs, sym("unevalled"));
  if (definition instanceof Primitive) {
    const { minArgs, maxArgs } = definition;
    return cons(minArgs, maxArgs === Infinity ? sym("many") : maxArgs);
  }
  if (!(definition instanceof Closure || isLambdaForm(definition))) {
    signal("invalid-function", designator);
  }
  const names = toArray(
    definition instanceof Closure ? definition.parameters : car(cdr(definition)),
  );
  const isMarker = (name: Value): boolean => name === sym("&optional") || name === sym("&rest");
  const required = names.some(isMarker) ? names.findIndex(isMarker) : names.length;
  const most = names.filter((name) => !isMarker(name)).length;
  return cons(required, names.includes(sym("&rest")) ? sym("many") : most);
}

const isProvided = (feature: LispSymbol): boolean =>
  !!memq(feature, getValue("features")) || session().loadedLibraries.has(feature.name);

export const functions = [
  defpredicate("functionp", isFunction),
  defpredicate("macrop", (value) => macroExpander(value) !== undefined),
  defpredicate("special-form-p", (value) => indirectFunction(value) instanceof SpecialForm),
  defpredicate("subrp", (value) => value instanceof Primitive || value instanceof SpecialForm),
  defpredicate("interpreted-function-p", (value) => value instanceof Closure),
  defpredicate("closurep", (value) => value instanceof Closure),
  defun("func-arity", [anything], arity),

  defun("funcall", [anything, rest(anything)], apply),
  defun("apply", [anything, rest(anything)], applySpread),
  defun("apply-partially", [anything, rest(anything)], (callee, args) => {
    const variables = list(cons(sym("fun"), callee), cons(sym("args"), listFrom(args)));
    return new Closure(form`(&rest more)`, [form`(apply fun (append args more))`], variables);
  }),
  defun("identity", [anything], (value) => value),
  defun("ignore", [rest(anything)], () => NIL, { interactive: "" }),
  defun("always", [rest(anything)], () => T),
  defun("eval", [anything, anythingOrNil], (expression, lexical) => {
    const variables = isList(lexical) ? lexical : list(T);
    return evaluate(expression, lexical === NIL ? undefined : { variables });
  }),
  defun("macroexpand", [anything, anythingOrNil], macroexpand),
  defun("macroexpand-all", [anything, anythingOrNil], macroexpandAll),
  closureAsKept.set(trimClosure),
  defun("macroexpand-1", [anything, anythingOrNil], macroexpandOnce),

  defun("symbol-function", [symbol], (name) => session().cell(name).definition),
  defun("indirect-function", [anything, flag], indirectFunction),
  defun("fboundp", [symbol], (name) => bool(session().cell(name).definition !== NIL)),
  defun("fset", [symbol, anything], setFunction),
  defun("fmakunbound", [symbol], (name) => {
    if (name === NIL || name === T) signal("setting-constant", name);
    setFunction(name, NIL);
    return name;
  }),
  defun("defalias", [symbol, anything, anythingOrNil], (name, definition, documentation) => {
    setFunction(name, definition);
    if (documentation !== NIL) putProperty(name, "function-documentation", documentation);
    return name;
  }),

  defvar("features", () => listFrom(PRELOADED.map(sym))),
  defun("featurep", [symbol, anythingOrNil], (feature, part) => {
    const hasPart = (): boolean =>
      toArray(getProperty(feature, "subfeatures")).some((known) => equal(known, part));
    return bool(isProvided(feature) && (part === NIL || hasPart()));
  }),
  defun("provide", [symbol, anythingOrNil], (feature, parts) => {
    if (!isProvided(feature)) setValue("features", cons(feature, getValue("features")));
    if (toArray(parts).length > 0) putProperty(feature, "subfeatures", parts);
    return feature;
  }),
  defun("require", [symbol, anythingOrNil, flag], (feature) =>
    isProvided(feature) || session().loadLibrary(feature.name)
      ? feature
      : unsupported(`the library ${feature.name}`),
  ),
];
