/** The operators and functions that the model evaluates, by the head of their formulas. */
import { isInteger, NIL, unsupported, withBindings, type Value } from "../../lisp/kernel";
import { is, isAngle, isReal, isVector, make, partsOf } from "../formula";
import { isRectangular, makeComplex, makePolar } from "./complex";
import {
  CLOSED_ABOVE,
  CLOSED_BELOW,
  makeErrorForm,
  makeInterval,
  makeModuloForm,
  standardHms,
} from "./forms";
import {
  add,
  divide,
  DIVISION_BY_ZERO,
  isNumberOrVector,
  multiply,
  negate,
  power,
  subtract,
} from "./operations";
import { factorial } from "./powers";
import {
  absoluteReal,
  addReals,
  compareReals,
  floorQuotient,
  floorReal,
  isNegative,
  isZero,
  negateReal,
  remainder,
  wholeValue,
} from "./reals";
import { reject } from "./rejection";
import { modulus, squareRoot } from "./roots";
import { concatenate } from "./vectors";

interface CalcFunction {
  /** One test an argument. A call that fails any, or has another number of arguments, is refused. */
  accepts: ((argument: Value) => boolean)[];
  compute: (...args: Value[]) => Value;
}

const any = (): boolean => true;
const unary = (accepts: (a: Value) => boolean, compute: CalcFunction["compute"]): CalcFunction => ({
  accepts: [accepts],
  compute,
});
const binary = (
  accepts: (a: Value) => boolean,
  compute: CalcFunction["compute"],
): CalcFunction => ({ accepts: [accepts, accepts], compute });

const comparison = (holds: (order: number) => boolean): CalcFunction =>
  binary(isReal, (a, b) => Number(holds(compareReals(a, b))));

const division = (compute: (a: Value, b: Value) => Value): CalcFunction =>
  binary(isReal, (a, b) => (isZero(b) ? reject(DIVISION_BY_ZERO, a) : compute(a, b)));

const isFactorialArgument = (number: Value): boolean => isReal(number) && !isNegative(number);

/** (calc) Integer Truncation: rounds the magnitude and keeps the sign. */
const symmetric = (round: (size: Value) => Value): CalcFunction =>
  unary(isReal, (real) => (isNegative(real) ? negateReal(round(absoluteReal(real))) : round(real)));

function liesIn(real: Value, interval: Value): Value {
  const [mask, low, high] = partsOf(interval);
  const admits = (order: number, bit: number): boolean =>
    order < 0 || (order === 0 && (Number(mask) & bit) !== 0);
  return Number(
    admits(compareReals(low, real), CLOSED_BELOW) && admits(compareReals(real, high), CLOSED_ABOVE),
  );
}

function subscript(vector: Value, index: Value): Value {
  return partsOf(vector)[Number(index) - 1] ?? unsupported("a subscript beyond a Calc vector");
}

const isRealInterval = (formula: Value): boolean =>
  is(formula, "intv") && partsOf(formula).every(isReal);

const calcFunctions = new Map<string, CalcFunction>([
  ["cplx", binary(isReal, makeComplex)],
  ["polar", { accepts: [isReal, isAngle], compute: makePolar }],
  ["hms", { accepts: [isInteger, isInteger, isReal], compute: standardHms }],
  ["mod", binary(isReal, makeModuloForm)],
  ["sdev", binary(isReal, makeErrorForm)],
  ["intv", { accepts: [isInteger, isReal, isReal], compute: makeInterval }],

  ["neg", unary(any, negate)],
  ["+", binary(any, add)],
  ["-", binary(any, subtract)],
  ["*", binary(any, multiply)],
  ["/", binary(any, divide)],
  ["^", binary(any, power)],
  [
    "%",
    binary(isReal, (a, b) =>
      isZero(a) ? a : isZero(b) ? reject(DIVISION_BY_ZERO, a) : remainder(a, b),
    ),
  ],
  ["calcFunc-idiv", division(floorQuotient)],
  [
    "calcFunc-percent",
    unary(isRectangular, (number) =>
      withBindings({ "calc-prefer-frac": NIL }, () => divide(number, 100)),
    ),
  ],
  ["calcFunc-fact", unary(isFactorialArgument, (number) => factorial(number, 1n))],
  [
    "calcFunc-dfact",
    unary(
      (number) => isInteger(number) && number >= 0,
      (number) => factorial(number, 2n),
    ),
  ],
  ["calcFunc-sqrt", unary(isRectangular, squareRoot)],
  ["calcFunc-abs", unary(isRectangular, modulus)],
  ["calcFunc-floor", unary(isReal, floorReal)],
  ["calcFunc-ceil", unary(isReal, (real) => negateReal(floorReal(negateReal(real))))],
  ["calcFunc-trunc", symmetric(floorReal)],
  [
    "calcFunc-round",
    symmetric((size) =>
      wholeValue(size) === undefined
        ? floorReal(addReals(size, make("frac", 1, 2)))
        : floorReal(size),
    ),
  ],

  ["|", binary(isNumberOrVector, concatenate)],
  ["calcFunc-subscr", { accepts: [isVector, isInteger], compute: subscript }],

  ["calcFunc-eq", binary(isRectangular, (a, b) => Number(isZero(subtract(a, b))))],
  ["calcFunc-neq", binary(isRectangular, (a, b) => Number(!isZero(subtract(a, b))))],
  ["calcFunc-lt", comparison((order) => order < 0)],
  ["calcFunc-leq", comparison((order) => order <= 0)],
  ["calcFunc-gt", comparison((order) => order > 0)],
  ["calcFunc-geq", comparison((order) => order >= 0)],
  ["calcFunc-in", { accepts: [isReal, isRealInterval], compute: liesIn }],
  ["calcFunc-lnot", unary(isRectangular, (number) => Number(isZero(number)))],
  ["calcFunc-land", binary(isRectangular, (a, b) => (isZero(a) ? a : b))],
  ["calcFunc-lor", binary(isRectangular, (a, b) => (isZero(a) ? b : a))],
]);

export function applyFunction(head: string, args: Value[]): Value {
  const known = calcFunctions.get(head);
  const fits =
    known?.accepts.length === args.length &&
    known.accepts.every((test, index) => test(args[index]));
  return fits ? known.compute(...args) : unsupported(`Calc's ${head} on these arguments`);
}
