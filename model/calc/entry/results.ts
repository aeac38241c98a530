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
import { isNumeric, isObject, isScalar, isVector, partsOf, variableName } from "../formula";
import { formatFlat } from "../formatting/flat";
import { lookUp, type Table } from "../vocabulary/vocabulary";
import { isNormalFamily } from "../vocabulary/selection";
import { SyntaxFault } from "../reading/scanner";

export interface Calculation {
  results: Value[];
  rejections: Rejection[];
}

/** For the constants that it knows to be nonzero, Calc answers with its codes for their signs. */
const POSITIVE = [4, 5, 8, 9, 12, 13];
const SIGN_CODES: Table<number[]> = { e: POSITIVE, pi: POSITIVE, i: [8, 9, 12, 13] };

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

function constant(calculation: Calculation): Value {
  const result = single(calculation);
  if (isConstant(result)) return result;
  const last = calculation.rejections.at(-1);
  return fail(last ? `${last.reason}: ${formatFlat(last.culprit, 0)}` : "Number expected");
}

function truthOf(result: Value): Value {
  if (isNumeric(result)) return bool(!isZero(result));
  if (!isUnknown(result)) unsupported("the truth of this Calc formula");
  return listFrom(lookUp(SIGN_CODES, String(variableName(result))) ?? []);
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
