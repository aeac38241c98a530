/** (calc) Basic Simplifications: sums, products and whole powers of reals and unknowns. */
import { equal, isInteger, unsupported, type Value } from "../../lisp/kernel";
import { is, isReal, make, partsOf, withParts } from "../formula";
import { integerPower } from "./powers";
import { addReals, divideReals, isZero, multiplyReals, negateReal } from "./reals";
import { noteRejection } from "./rejection";
import {
  isMinusOne,
  isOne,
  isSum,
  lastTerm,
  type SignedTerm,
  looksNegative,
  splitCoefficient,
  splitPower,
} from "./terms";

const absorbsSign = (formula: Value): boolean => looksNegative(formula) || is(formula, "-");

const hasNumericFactor = (formula: Value): boolean =>
  isReal(formula) || (is(formula, "*", "/") && partsOf(formula).some(hasNumericFactor));

export function negate(formula: Value): Value {
  if (isReal(formula)) return negateReal(formula);
  const [left, right] = partsOf(formula);
  if (is(formula, "neg")) return left;
  if (is(formula, "+")) return subtract(negate(left), right);
  if (is(formula, "-")) return subtract(right, left);
  if (is(formula, "*", "/")) {
    for (const takesSign of [absorbsSign, hasNumericFactor]) {
      if (takesSign(left)) return withParts(formula, negate(left), right);
      if (takesSign(right)) return withParts(formula, left, negate(right));
    }
  }
  return make("neg", formula);
}

/** The sum as one term, when the two differ only in their coefficients. */
export function mergeTerms(a: SignedTerm, b: SignedTerm): Value | undefined {
  const [[p, restOfA], [q, restOfB]] = [splitCoefficient(a), splitCoefficient(b)];
  return equal(restOfA, restOfB) ? multiply(addReals(p, q), restOfA) : undefined;
}

export function add(a: Value, b: Value): Value {
  if (isReal(a) && isReal(b)) return addReals(a, b);
  if (isZero(a)) return b;
  if (isZero(b)) return a;
  const [left, right] = partsOf(b);
  if (isSum(b)) return (is(b, "+") ? add : subtract)(add(a, left), right);
  const merged = mergeTerms(lastTerm(a), lastTerm(b));
  if (merged !== undefined) return isSum(a) ? add(partsOf(a)[0], merged) : merged;
  if (looksNegative(b)) return make("-", a, negate(b));
  return looksNegative(a) && !isSum(a) ? make("-", b, negate(a)) : make("+", a, b);
}

export const subtract = (a: Value, b: Value): Value => add(a, negate(b));

/** The product as one factor, when the two are powers of one base. `sign` is -1 for a quotient. */
export function mergeFactors(a: Value, b: Value, sign = 1): Value | undefined {
  if (isReal(a) && isReal(b)) return sign === 1 ? multiplyReals(a, b) : divideReals(a, b);
  const [[baseOfA, p], [baseOfB, q]] = [splitPower(a), splitPower(b)];
  return equal(baseOfA, baseOfB) ? raise(baseOfA, addReals(p, multiplyReals(sign, q))) : undefined;
}

const hasNumericTerm = (formula: Value): boolean => isSum(formula) && partsOf(formula).some(isReal);

function distribute(sum: Value, scale: (term: Value) => Value): Value {
  const [left, right] = partsOf(sum).map(scale);
  return is(sum, "+") ? add(left, right) : subtract(left, right);
}

/** `x^n` for `x^-n`; `undefined` for anything but a negative power. */
function positivePower(factor: Value): Value | undefined {
  const [base, exponent] = partsOf(factor);
  return is(factor, "^") && looksNegative(exponent) ? raise(base, negate(exponent)) : undefined;
}

export function multiply(a: Value, b: Value): Value {
  if (isReal(a) && isReal(b)) return multiplyReals(a, b);
  if (isReal(b)) return multiply(b, a);
  if (isZero(a)) return a;
  if (isOne(a)) return b;
  if (isMinusOne(a)) return negate(b);
  if (isReal(a) && hasNumericTerm(b)) return distribute(b, (term) => multiply(a, term));
  const [[a1, a2], [b1, b2]] = [partsOf(a), partsOf(b)];
  if (is(a, "neg")) return negate(multiply(a1, b));
  if (is(b, "neg")) return negate(multiply(a, b1));
  if (is(a, "*")) return multiply(a1, multiply(a2, b));
  const [belowA, belowB] = [positivePower(a), positivePower(b)];
  if (belowA && !belowB) return divide(b, belowA);
  if (belowB && !belowA) return divide(a, belowB);
  if (is(a, "/")) {
    const ratio = mergeFactors(b, a2, -1);
    return ratio === undefined ? divide(multiply(a1, b), a2) : multiply(a1, ratio);
  }
  if (is(b, "/")) return divide(multiply(a, b1), b2);
  if (is(b, "*") && isReal(b1) && !isReal(a)) return multiply(b1, multiply(a, b2));
  if (looksNegative(b) || (looksNegative(a) && is(b, "-"))) return multiply(negate(a), negate(b));
  const merged = mergeFactors(a, is(b, "*") ? b1 : b);
  if (merged !== undefined) return is(b, "*") ? multiply(merged, b2) : merged;
  return make("*", a, b);
}

const leadingFactor = (formula: Value): Value[] =>
  is(formula, "*") ? partsOf(formula) : [formula, 1];

export function divide(a: Value, b: Value): Value {
  if (isZero(b)) unsupported("dividing a formula by zero");
  if (isReal(a) && isReal(b)) return divideReals(a, b);
  if (isZero(a) || isOne(b)) return a;
  if (isMinusOne(b)) return negate(a);
  const [[a1, a2], [b1, b2]] = [partsOf(a), partsOf(b)];
  if (is(b, "^") && (isOne(a) || looksNegative(b2))) return multiply(a, raise(b1, negate(b2)));
  if (is(a, "neg")) return negate(divide(a1, b));
  if (is(b, "neg")) return negate(divide(a, b1));
  if (is(a, "/")) return divide(a1, multiply(a2, b));
  if (is(b, "/")) return divide(multiply(a, b2), b1);
  if (is(b, "frac")) return multiply(divideReals(1, b), a);
  if (isReal(b) && hasNumericTerm(a)) return distribute(a, (term) => divide(term, b));
  if (looksNegative(a) && is(b, "-")) return divide(negate(a), negate(b));
  if (looksNegative(b) && (is(a, "-") || looksNegative(a))) return divide(negate(a), negate(b));
  const [[leadOfA, restOfA], [leadOfB, restOfB]] = [leadingFactor(a), leadingFactor(b)];
  const cancelled = mergeFactors(leadOfA, leadOfB, -1);
  if (cancelled === undefined) return make("/", a, b);
  return divide(multiply(cancelled, restOfA), restOfB);
}

export function raise(base: Value, exponent: Value): Value {
  if (!isInteger(exponent)) unsupported("a formula to a power that is not an integer");
  if (isReal(base)) return integerPower(base, BigInt(exponent));
  if (exponent === 0) return 1;
  if (exponent === 1) return base;
  const [left, right] = partsOf(base);
  if (is(base, "*")) return multiply(raise(left, exponent), raise(right, exponent));
  if (is(base, "/")) return divide(raise(left, exponent), raise(right, exponent));
  if (is(base, "^")) return raise(left, multiply(right, exponent));
  if (!looksNegative(base)) {
    noteRejection({ reason: "Number expected", culprit: base });
    return make("^", base, exponent);
  }
  const power = raise(negate(base), exponent);
  return BigInt(exponent) % 2n === 0n ? power : negate(power);
}
