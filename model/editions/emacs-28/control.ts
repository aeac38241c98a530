import { defproperty, NIL, type Definition } from "../../lisp/kernel";

export const delta: Definition[] = [
  ...["excessive-lisp-nesting", "recursion-error", "type-mismatch"].flatMap((name) =>
    ["error-conditions", "error-message"].map((property) => defproperty(name, property, NIL)),
  ),
];
