/** (calc) Calling Calc from Your Programs: the shapes in which `calc-eval` gives its results. */
import {
  bool,
  call,
  listFrom,
  NIL,
  str,
  sym,
  unsupported,
  withBindings,
  type Value,
} from "../../lisp/kernel";
import { isZero } from "../arithmetic/reals";
import type { Rejection } from "../arithmetic/rejection";
import { isUnknown } from "../arithmetic/unknowns";
import { is, isNumeric, isObject, isScalar, isVector, partsOf, variableName } from "../formula";
import { formatFlat } from "../formatting/flat";
import { isNormalFamily } from "../languages/selection";
import { SyntaxFault } from "../reading/scanner";

export interface Calculation {
  formulas: Value[];
  results: Value[];
  rejections: Rejection[];
}

/** Variables of which Calc knows that they are not zero. */
const CONSTANTS = ["e", "i", "pi", "π", "phi", "φ", "gamma", "γ"];

function fail(message: string): never {
  throw new SyntaxFault(0, message);
}

/** On one line, even a matrix and even in the Big language. */
const formatted = (formula: Value): Value =>
  withBindings(isNormalFamily() ? { "calc-language": sym("flat") } : {}, () =>
    call("math-format-value", formula),
  );

const single = ({ results }: Calculation): Value =>
  results.length === 1 ? results[0] : fail("Single value expected");

const isConstant = (formula: Value): boolean =>
  isScalar(formula) ||
  ((isObject(formula) || isVector(formula)) && partsOf(formula).every(isConstant));

const contains = (formula: Value, test: (part: Value) => boolean): boolean =>
  test(formula) || partsOf(formula).some((part) => contains(part, test));

function constant(calculation: Calculation): Value {
  const result = single(calculation);
  if (isConstant(result)) return result;
  // On the way to a power of an unknown, Calc notes a reason of its own.
  const hasOwnReason = (part: Value): boolean =>
    (is(part, "^") && !partsOf(part).every(isConstant)) || is(part, "calcFunc-makemod");
  if ([result, ...calculation.formulas].some((formula) => contains(formula, hasOwnReason))) {
    unsupported("Calc's reason why this formula is not a number");
  }
  const last = calculation.rejections.at(-1);
  return fail(last ? `${last.reason}: ${formatFlat(last.culprit, 0)}` : "Number expected");
}

function truthOf(result: Value): Value {
  if (isNumeric(result)) return bool(!isZero(result));
  return isUnknown(result) && !CONSTANTS.includes(variableName(result) ?? "")
    ? NIL
    : unsupported("the truth of this Calc formula");
}

const shapes = new Map<Value, (calculation: Calculation) => Value>([
  [sym("list"), ({ results }) => listFrom(results)],
  [sym("raw"), single],
  [sym("rawnum"), constant],
  [sym("num"), (calculation) => formatted(constant(calculation))],
  [sym("pred"), (calculation) => truthOf(single(calculation))],
]);

/** Any separator that is not the name of a shape goes between the formatted results. */
export function deliver(calculation: Calculation, separator: Value): Value {
  const shape = shapes.get(separator);
  if (shape) return shape(calculation);
  const between = separator === NIL ? str(", ") : separator;
  return calculation.results
    .map(formatted)
    .reduce((text, next) => call("concat", text, between, next));
}
