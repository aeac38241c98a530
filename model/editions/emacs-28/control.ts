import {
  anything,
  car,
  defmacro,
  form,
  rest,
  sym,
  defproperty,
  isSet,
  NIL,
  type Definition,
} from "../../lisp/kernel";
import { skipsEmptySuccess, loopsShareVariable } from "../policies";

export const delta: Definition[] = [
  skipsEmptySuccess.set(true),
  defmacro(
    "condition-case-unless-debug",
    [anything, anything, rest(anything)],
    (variable, guarded, handlers) => {
      const forErrors = handlers.filter((handler) => car(handler) !== sym(":success"));
      return form`(condition-case ${variable} ${guarded} ${forErrors})`;
    },
  ),
  loopsShareVariable.set(() => !isSet("lexical-binding")),
  ...["permission-denied", "excessive-lisp-nesting", "recursion-error", "type-mismatch"].flatMap(
    (name) =>
      ["error-conditions", "error-message"].map((property) => defproperty(name, property, NIL)),
  ),
];
