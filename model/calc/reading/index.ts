/** (calc) Formatting Lisp Functions: from text to formulas. */
import {
  Cons,
  deferror,
  defun,
  defvar,
  flag,
  LispString,
  LispVector,
  listFrom,
  NIL,
  str,
  T,
  text,
  unsupported,
  wrongType,
  type Check,
  type Value,
} from "../../lisp/kernel";
import { make } from "../formula";
import { readNumber } from "./numbers";
import { readFormula, readFormulas } from "./parser";
import { SyntaxFault } from "./scanner";

const formulaText: Check<string> = (value) => {
  if (value instanceof LispString) return value.text;
  if (value instanceof Cons || value instanceof LispVector)
    unsupported("reading a Calc formula from a list or vector");
  return wrongType(value === NIL ? "arrayp" : "sequencep", value);
};

const errorList = ({ position, message }: SyntaxFault): Value =>
  make("error", position, str(message));

export const coreReading = [
  deferror("calc-error", "Calc internal error"),
  deferror("math-overflow", "Floating-point overflow occurred", "calc-error"),
  deferror("math-underflow", "Floating-point underflow occurred", "calc-error"),
  defvar("calc-multiplication-has-precedence", T),
  defvar("calc-dollar-values", NIL),
  defvar("calc-dollar-used", NIL),
  defun(
    "math-read-number",
    [text, flag],
    (source, isDecimal) => readNumber(source, isDecimal) ?? NIL,
  ),
  defun("math-read-exprs", [formulaText], (source) => {
    const result = readFormulas(source);
    return result instanceof SyntaxFault ? errorList(result) : listFrom(result);
  }),
];

export const extendedReading = [
  defun("math-read-expr", [formulaText], (source) => {
    const result = readFormula(source);
    return result instanceof SyntaxFault ? errorList(result) : result;
  }),
];
