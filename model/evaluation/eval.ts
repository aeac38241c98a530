/** (elisp) Eval, Special Forms, Function Indirection */
import {
  anything,
  anythingOrNil,
  cellsOf,
  Cons,
  defpredicate,
  defun,
  evaluate,
  flag,
  indirectFunction,
  isList,
  list,
  NIL,
  SpecialForm,
  T,
  unsupported,
  type Definition,
} from "../lisp/kernel";

export const evaluating: Definition[] = [
  defpredicate("special-form-p", (value) => indirectFunction(value) instanceof SpecialForm),
  defun("eval", [anything, anythingOrNil], (expression, lexical) => {
    if (lexical instanceof Cons && cellsOf(lexical).at(-1)?.cdr !== NIL)
      unsupported("a lexical environment that is dotted or circular");
    const variables = isList(lexical) ? lexical : list(T);
    return evaluate(expression, lexical === NIL ? undefined : { variables });
  }),
  defun("indirect-function", [anything, flag], indirectFunction),
];
