/** (calc) Computational Lisp Functions: `normalize`, under the current simplification mode. */
import { getValue, isInteger, LispSignal, princ, unsupported, type Value } from "../../lisp/kernel";
import { calledName, headOf, is, isObject, isVector, make, partsOf, withParts } from "../formula";
import { simplify } from "./algebraic";
import { isRectangular } from "./complex";
import { applyFunction } from "./functions";
import { assumeMode } from "./modes";
import { roundReal } from "./powers";
import { isZero, makeFraction, ratioOf } from "./reals";
import { noteRejection, Rejection } from "./rejection";
import { isUnknown } from "./unknowns";

/** (calc) Formulas: the functions that the arithmetic operators stand for. */
const OPERATORS = new Map(
  Object.entries({ add: "+", sub: "-", mul: "*", div: "/", pow: "^", mod: "%" }),
);

const simplificationMode = (): string => princ(getValue("calc-simplify-mode"));

/** Brings a formula into standard form, and notes why any calculation stayed undone. */
export function normalize(formula: Value): Value {
  const mode = simplificationMode();
  if (!["none", "nil", "alg"].includes(mode)) unsupported(`Calc's simplification mode ${mode}`);
  assumeMode("calc-matrix-mode", "nil");
  assumeMode("calc-complex-mode", "cplx");
  const basic = evaluate(formula);
  return mode === "alg" ? simplify(basic, evaluate) : basic;
}

function evaluate(formula: Value): Value {
  if (isInteger(formula) || is(formula, "var")) return formula;
  if (is(formula, "float")) return roundReal(formula);
  if (is(formula, "frac")) return makeFraction(...ratioOf(formula));
  const staysAsWritten =
    simplificationMode() === "none" && !isObject(formula) && !is(formula, "calcFunc-evalto");
  if (is(formula, "calcFunc-if") && !staysAsWritten) return conditional(partsOf(formula));
  const operator = OPERATORS.get(calledName(formula) ?? "");
  if (operator && !staysAsWritten && partsOf(formula).length === 2)
    return evaluate(make(operator, ...partsOf(formula)));
  const args = partsOf(formula).map(evaluate);
  const undone = withParts(formula, ...args);
  if (staysAsWritten || isVector(formula) || isUnknown(formula)) return undone;
  try {
    return applyFunction(headOf(formula) as string, args);
  } catch (failure) {
    if (failure instanceof LispSignal) unsupported("a float beyond Calc's range");
    if (!(failure instanceof Rejection)) throw failure;
    assumeMode("calc-infinite-mode", "nil");
    noteRejection(failure);
    return undone;
  }
}

/** (calc) Logical Operations: only the branch that is taken is evaluated. */
function conditional(args: Value[]): Value {
  const test = args.length === 3 ? evaluate(args[0]) : undefined;
  if (test === undefined || !isRectangular(test))
    unsupported("a Calc condition that is not a number");
  return evaluate(args[isZero(test) ? 2 : 1]);
}
