/** (calc) Computational Lisp Functions: arithmetic on real numbers, called from Lisp. */
import { defun, unsupported, type Check, type Definition, type Value } from "../../lisp/kernel";
import { isReal, make } from "../formula";
import { wellFormed } from "../well-formed";
import { normalize } from "./normalize";

const real: Check<Value> = (value) =>
  isReal(value)
    ? wellFormed(value)
    : unsupported("Calc's Lisp arithmetic on anything but real numbers");

function calculate(operator: string, ...operands: Value[]): Value {
  const result = normalize(make(operator, ...operands));
  return isReal(result) ? result : unsupported("a calculation that Calc rejects");
}

export const realArithmetic: Definition[] = [
  ...Object.entries({ add: "+", sub: "-", mul: "*", div: "/" }).map(([name, operator]) =>
    defun(`math-${name}`, [real, real], (a, b) => calculate(operator, a, b)),
  ),
  defun("math-neg", [real], (value) => calculate("neg", value)),
  defun("math-normalize", [wellFormed], normalize),
];
