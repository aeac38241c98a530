import { defproperty, isSet, NIL, type Definition } from "../../lisp/kernel";
import { loopsShareVariable } from "../policies";

export const delta: Definition[] = [
  loopsShareVariable.set(() => !isSet("lexical-binding")),
  ...["permission-denied", "excessive-lisp-nesting", "recursion-error", "type-mismatch"].flatMap((name) =>
    ["error-conditions", "error-message"].map((property) => defproperty(name, property, NIL)),
  ),
];
