/** (elisp) What Is a Function, Calling Functions, Function Cells */
import { Closure, closureAsKept, Primitive, SpecialForm } from "../lisp/callables";
import { trimClosure } from "../lisp/code-walker";
import { car, toArray } from "../lisp/conses";
import { defpredicate, defun } from "../lisp/define";
import { apply, indirectFunction } from "../lisp/evaluator";
import { isFunction, macroExpander, setFunction } from "../lisp/functions";
import { asClosure, makeFunction } from "../lisp/lambda";
import { counterpartOf } from "../lisp/names/asking";
import { anything, anythingOrNil, rest, symbol } from "../lisp/parameters";
import { session } from "../lisp/session";
import { signal, wrongType } from "../lisp/signals";
import { defineKeepingAdvice } from "./named-advice";
import { getProperty, putProperty } from "../lisp/symbol-properties";
import { form } from "../lisp/template";
import { bool, cons, LispSymbol, list, listFrom, NIL, sym, T, type Value } from "../lisp/values";

function applySpread(callee: Value, args: Value[]): Value {
  if (args.length === 0) return apply(car(callee), toArray(callee).slice(1));
  const spread = args.slice(0, -1).concat(toArray(args[args.length - 1]));
  // A backtrace shows that Emacs spreads a list of one element in place.
  const { frames, evalDepth } = session();
  if (spread.length === args.length) frames[evalDepth - 1].args = [callee, ...spread];
  return apply(callee, spread);
}

function arity(designator: Value): Value {
  const definition = macroExpander(designator) ?? indirectFunction(designator);
  if (definition === NIL) signal("void-function", designator);
  if (definition instanceof SpecialForm) return cons(definition.minArgs, sym("unevalled"));
  if (definition instanceof Primitive) {
    // A generic function claims to take more than its methods do.
    const own = { min: definition.minArgs, max: definition.maxArgs };
    const { min, max } = counterpartOf(definition)?.arity ?? own;
    return cons(min, max === Infinity ? sym("many") : max);
  }
  const names = toArray(
    (asClosure(definition) ?? signal("invalid-function", designator)).parameters,
  );
  const isMarker = (name: Value): boolean => name === sym("&optional") || name === sym("&rest");
  const required = names.some(isMarker) ? names.findIndex(isMarker) : names.length;
  const most = names.filter((name) => !isMarker(name)).length;
  return cons(required, names.includes(sym("&rest")) ? sym("many") : most);
}

/** Preloaded Lisp is native code in the builds that were recorded, and a library is byte code. */
const isSubr = (value: Value): boolean =>
  value instanceof SpecialForm ||
  (value instanceof Primitive && (counterpartOf(value)?.code ?? "lisp") !== "lisp");

const subr = (value: Value): Value => (isSubr(value) ? value : wrongType("subrp", value));

const isByteCode = (value: Value): boolean => value instanceof Primitive && !isSubr(value);

const isWrittenInC = (value: Value): boolean =>
  value instanceof Primitive && counterpartOf(value)?.code === "c";

/** `cl-functionp` answers with the tail of this list that starts at the object's kind. */
function objectKinds(value: Value): Value {
  if (!(value instanceof Primitive || value instanceof Closure)) return NIL;
  const kinds =
    "primitive-function native-comp-function module-function interpreted-function byte-code-function";
  const start = value instanceof Closure ? 3 : isByteCode(value) ? 4 : isWrittenInC(value) ? 0 : 1;
  return listFrom(kinds.split(" ").slice(start).map(sym));
}

function aliasChain(name: Value): Value[] {
  const next = name instanceof LispSymbol ? session().cell(name).definition : NIL;
  return next instanceof LispSymbol && next !== NIL ? [next, ...aliasChain(next)] : [];
}

export const functionBasics = [
  defpredicate("functionp", isFunction),
  defpredicate("subrp", isSubr),
  defpredicate("interpreted-function-p", (value) => value instanceof Closure),
  defpredicate("closurep", (value) => value instanceof Closure || isByteCode(value)),
  defpredicate("byte-code-function-p", isByteCode),
  defpredicate("compiled-function-p", (value) => value instanceof Primitive),
  defpredicate("primitive-function-p", isWrittenInC),
  defpredicate("subr-primitive-p", (value) => value instanceof SpecialForm || isWrittenInC(value)),
  defun("cl-functionp", [anything], objectKinds),
  defun("function-alias-p", [anything, anythingOrNil], (name) => listFrom(aliasChain(name))),
  defun("func-arity", [anything], arity),
  defun("subr-arity", [subr], arity),

  defun("funcall", [anything, rest(anything)], apply),
  defun("apply", [anything, rest(anything)], applySpread),
  defun("apply-partially", [anything, rest(anything)], (callee, args) => {
    const variables = list(cons(sym("fun"), callee), cons(sym("args"), listFrom(args)));
    return makeFunction(form`(lambda (&rest more) (apply fun (append args more)))`, { variables });
  }),
  defun("identity", [anything], (value) => value),
  defun("ignore", [rest(anything)], () => NIL, { interactive: "" }),
  defun("always", [rest(anything)], () => T),
  closureAsKept.set(trimClosure),

  defun("symbol-function", [symbol], (name) => session().cell(name).definition),
  defun("fboundp", [symbol], (name) => bool(session().cell(name).definition !== NIL)),
  defun("fset", [symbol, anything], setFunction),
  defun("fmakunbound", [symbol], (name) => {
    if (name === NIL || name === T) signal("setting-constant", name);
    setFunction(name, NIL);
    return name;
  }),
  defun("defalias", [symbol, anything, anythingOrNil], (name, definition, documentation) => {
    const setter = getProperty(name, "defalias-fset-function");
    if (setter === NIL) defineKeepingAdvice(name, definition);
    else apply(setter, [name, definition]);
    if (documentation !== NIL) putProperty(name, "function-documentation", documentation);
    return name;
  }),
];
