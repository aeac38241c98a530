/** (elisp) Obsolete Functions */
import {
  anything,
  anythingOrNil,
  defmacro,
  defun,
  form,
  indirectFunction,
  list,
  NIL,
  Primitive,
  putProperty,
  sessionState,
  T,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { obsoleteName } from "../variables/aliases";

/** A convention belongs to the function object, and not to its name. */
const conventions = sessionState(() => new Map<Value, Value>());

export const obsolescence: Definition[] = [
  defun("make-obsolete", [obsoleteName, anything, anything], (name, successor, when) => {
    putProperty(name, "byte-obsolete-info", list(successor, NIL, when));
    return name;
  }),
  defmacro(
    "define-obsolete-function-alias",
    [anything, anything, anything, anythingOrNil],
    (old, current, when, documentation) =>
      form`(progn (defalias ${old} ${current} ${documentation}) (make-obsolete ${old} ${current} ${when}))`,
  ),
  defun(
    "set-advertised-calling-convention",
    [anything, anything, anything],
    (callee, signature) => {
      conventions().set(indirectFunction(callee), signature);
      return signature;
    },
  ),
  defun(
    "get-advertised-calling-convention",
    [anything],
    (callee) =>
      conventions().get(callee) ??
      (callee instanceof Primitive || callee === NIL
        ? unsupported("the advertised convention of a built-in function")
        : T),
  ),
];
