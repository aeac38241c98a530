/** How Big draws an integral. */
import { NIL, unsupported, withBindings, type Value } from "../../lisp/kernel";
import { divide, multiply, power } from "../arithmetic/operations";
import { normalize } from "../arithmetic/normalize";
import { isSum, looksNegative } from "../arithmetic/terms";
import { canDisplay, parenthesized } from "../composition/brackets";
import { horizontal, stack, type Composer, type Composition } from "../composition/composition";
import {
  calledName,
  is,
  isNumeric,
  isReal,
  make,
  makeVariable,
  partsOf,
  variableName,
} from "../formula";
import { composeInline, TERM_PRECEDENCE } from "./big-layout";
import type { SpecialForm } from "../composition/notation";

interface IntegralSign {
  lines: string[];
  upperLimit: (limit: Composition) => Composition;
  lowerLimit: (limit: Composition) => Composition;
}

const DRAWN: IntegralSign = {
  lines: ["⌠ ", "⎮ ", "⌡ "],
  upperLimit: (limit) => horizontal(limit, " "),
  lowerLimit: (limit) => horizontal(limit, " "),
};

const ASCII: IntegralSign = {
  lines: ["  /", " | ", " | ", " | ", "/  "],
  upperLimit: (limit) => horizontal("  ", limit),
  lowerLimit: (limit) => horizontal(limit, "  "),
};

/** Infinities, and names that a differential might cancel. */
const NOT_PLAIN = /^(inf|uinf|nan|d.+)$/;

const holdsCollection = (formula: Value): boolean =>
  is(formula, "vec", "|", "intv") || partsOf(formula).some(holdsCollection);

/** Whether simplifying leaves it alone, as a denominator or as the base of one. */
function isInert(formula: Value): boolean {
  if (is(formula, "var")) return !NOT_PLAIN.test(variableName(formula) ?? "");
  if (is(formula, "*")) return partsOf(formula).every(isInert);
  const isOpaque = calledName(formula) !== undefined && !is(formula, "calcFunc-sqrt");
  return (isOpaque || (isSum(formula) && !looksNegative(formula))) && !holdsCollection(formula);
}

/** Emacs simplifies the quotient that it has put the differential into. */
function simplifiedQuotient(top: Value, bottom: Value): Value {
  const [first, second] = partsOf(bottom);
  if ((is(bottom, "^") && looksNegative(second)) || (is(bottom, "*") && isReal(second))) {
    return unsupported("drawing an integral whose denominator is not simplified");
  }
  const core = is(bottom, "^", "calcFunc-sqrt") ? first : bottom;
  return isInert(core) && !holdsCollection(bottom) && !looksNegative(top) && !isReal(top)
    ? make("/", top, bottom)
    : divide(top, bottom);
}

/** The integrand as a number over something: a negative power is one over the positive power. */
function asQuotient(integrand: Value): [top: Value, bottom: Value] | undefined {
  const [first, second] = partsOf(integrand);
  if (is(integrand, "/") && isNumeric(first)) return [first, second];
  if (is(integrand, "^") && is(second, "intv"))
    unsupported("drawing an integral of a power to an interval");
  if (!is(integrand, "^") || is(second, "-") || !looksNegative(second)) return undefined;
  const [base, exponent] = withBindings({ "calc-simplify-mode": NIL }, () =>
    [first, is(second, "neg") ? partsOf(second)[0] : make("neg", second)].map((part) =>
      normalize(part),
    ),
  );
  return [
    1,
    is(base, "var") && !isNumeric(exponent) && isInert(base)
      ? make("^", base, exponent)
      : power(base, exponent),
  ];
}

/** A number over something takes the differential into its numerator. */
function withDifferential(integrand: Value, variable: Value, { compose }: Composer): Composition[] {
  const [top, bottom] = asQuotient(integrand) ?? [];
  if (top === undefined || bottom === undefined) {
    return [compose(integrand, TERM_PRECEDENCE), horizontal(" d", compose(variable, 0))];
  }
  const numerator = multiply(top, makeVariable(`d${variableName(variable)}`));
  return [compose(simplifiedQuotient(numerator, bottom), TERM_PRECEDENCE), ""];
}

export const integral: SpecialForm = ([integrand, variable, low, high], composer) => {
  if (!is(variable, "var")) return undefined;
  const { lines, upperLimit, lowerLimit } = canDisplay("⌠⎮⌡") ? DRAWN : ASCII;
  const rows =
    high === undefined
      ? lines
      : [
          upperLimit(composeInline(composer, high)),
          ...lines,
          lowerLimit(composeInline(composer, low)),
        ];
  const sign = stack("center", (rows.length - 1) / 2, rows);
  const whole = horizontal(sign, ...withDifferential(integrand, variable, composer));
  // At 1000 it is a logarithm's argument, which has parentheses already.
  return composer.precedence >= 196 && composer.precedence !== 1000 ? parenthesized(whole) : whole;
};
