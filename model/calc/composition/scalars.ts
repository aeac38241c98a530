/** Numbers inside a formula. A language may write one as a small formula of its own. */
import { list, NIL, normalizeInteger, str, withBindings, type Value } from "../../lisp/kernel";
import {
  complexParts,
  formatNumber,
  imaginaryUnit,
  magnitude,
  shownFraction,
  showsAsFraction,
} from "../formatting/numbers";
import { POWER_OF_RADIX_PRECEDENCE } from "../formatting/floats";
import { isNegative, toFloat } from "../arithmetic/reals";
import { isOne } from "../arithmetic/terms";
import { is, make, signOf } from "../formula";
import type { Notation } from "./notation";
import { languageName } from "../vocabulary/selection";
import type { Composer, Composition } from "./composition";

function asQuotient(rational: Value, { floatNumerators }: Notation): Value {
  const [top, bottom] = shownFraction(rational).map(normalizeInteger);
  return make("/", floatNumerators ? toFloat(top) : top, bottom);
}

/** A complex number as a sum or a product with the imaginary unit, unless it is the unit itself. */
function asFormula(number: Value): Value | undefined {
  const [real, imaginary] = complexParts(number);
  if (signOf(imaginary) === 0) return undefined;
  if (signOf(real) !== 0) {
    return make(isNegative(imaginary) ? "-" : "+", real, make("cplx", 0, magnitude(imaginary)));
  }
  return isOne(magnitude(imaginary)) ? undefined : make("*", imaginary, make("cplx", 0, 1));
}

export function composeScalar(number: Value, composer: Composer, notation: Notation): Composition {
  const { compose, precedence } = composer;
  if (showsAsFraction(number) && !["nil", "flat", "unform"].includes(languageName())) {
    const quotient = asQuotient(number, notation);
    return withBindings({ "calc-frac-format": list(str(":"), NIL) }, () =>
      compose(quotient, precedence),
    );
  }
  return composeOperand(number, composer);
}

/** The number's text, in parentheses or as a formula where it holds an operator. */
export function composeOperand(number: Value, { compose, precedence }: Composer): Composition {
  const formula = is(number, "cplx") && imaginaryUnit() ? asFormula(number) : undefined;
  if (formula !== undefined) return compose(formula, precedence);
  const text = formatNumber(number);
  const isProduct = is(number, "float") && !isNegative(number) && text.includes(".^");
  return isProduct && precedence > POWER_OF_RADIX_PRECEDENCE ? `(${text})` : text;
}
