/** (elisp) Accessing Documentation. The model has no doc strings for its own primitives. */
import { car, cdr } from "../lisp/conses";
import { defun } from "../lisp/define";
import { evaluate, indirectFunction, isAutoload } from "../lisp/evaluator";
import { curveQuotes } from "../lisp/format";
import { macroExpander } from "../lisp/functions";
import { asClosure } from "../lisp/lambda";
import { anything, flag, symbol } from "../lisp/parameters";
import { session } from "../lisp/session";
import { signal, unsupported } from "../lisp/signals";
import { getProperty } from "../lisp/symbol-properties";
import { LispObject, LispString, LispSymbol, NIL, type Value } from "../lisp/values";

function presented(source: Value, raw: boolean): Value {
  const text = evaluate(source, undefined);
  if (raw || !(text instanceof LispString)) return text;
  return /\\[[{<=`]/.test(text.text)
    ? unsupported("key substitution in documentation")
    : curveQuotes(text);
}

function functionDocumentation(designator: Value): Value {
  const stored =
    designator instanceof LispSymbol ? getProperty(designator, "function-documentation") : NIL;
  if (stored !== NIL) return stored;
  const definition = macroExpander(designator) ?? indirectFunction(designator);
  if (isAutoload(definition)) return car(cdr(cdr(definition)));
  const closure = asClosure(definition);
  if (closure) return closure.documentation ?? NIL;
  if (definition instanceof LispObject) unsupported("the documentation of a built-in function");
  return signal(definition === NIL ? "void-function" : "invalid-function", designator);
}

export const documentationStrings = [
  defun("documentation", [anything, flag], (callee, raw) =>
    presented(functionDocumentation(callee), raw),
  ),
  defun("documentation-property", [symbol, anything, flag], (name, property, raw) => {
    const stored = getProperty(name, property);
    const isBuiltIn = stored === NIL && session().catalog.variables.has(name);
    return isBuiltIn
      ? unsupported("the documentation of a built-in variable")
      : presented(stored, raw);
  }),
];
