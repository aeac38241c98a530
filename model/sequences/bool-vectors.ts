/** (elisp) Bool-Vectors */
import {
  allocate,
  anything,
  BoolVector,
  defpredicate,
  defun,
  naturalNumber,
  NIL,
  rest,
} from "../lisp/kernel";

export const boolVectors = [
  defpredicate("bool-vector-p", (value) => value instanceof BoolVector),
  defun(
    "bool-vector",
    [rest(anything)],
    (items) => new BoolVector(items.map((item) => item !== NIL)),
  ),
  defun(
    "make-bool-vector",
    [naturalNumber, anything],
    (length, initial) => new BoolVector(new Array<boolean>(allocate(length)).fill(initial !== NIL)),
  ),
];
