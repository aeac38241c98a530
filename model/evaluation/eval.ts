/** (elisp) Eval, Special Forms, Function Indirection */
import {
  anything,
  anythingOrNil,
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
  type Definition,
} from "../lisp/kernel";

export const evaluating: Definition[] = [
  defpredicate("special-form-p", (value) => indirectFunction(value) instanceof SpecialForm),
  defun("eval", [anything, anythingOrNil], (expression, lexical) => {
    const variables = isList(lexical) ? lexical : list(T);
    return evaluate(expression, lexical === NIL ? undefined : { variables });
  }),
  defun("indirect-function", [anything, flag], indirectFunction),
];
