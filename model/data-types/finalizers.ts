/** (elisp) Finalizer Type. The model collects no garbage, so a finalizer never runs. */
import {
  above,
  anything,
  call,
  defun,
  LispObject,
  NIL,
  wrongType,
  type Definition,
} from "../lisp/kernel";

export class Finalizer extends LispObject {
  readonly typeName = "finalizer";

  print(): string {
    return "#<finalizer>";
  }
}

export const finalizers: Definition[] = [
  defun("make-finalizer", [anything], (action) =>
    call(above("functionp"), action) === NIL ? wrongType("functionp", action) : new Finalizer(),
  ),
];
