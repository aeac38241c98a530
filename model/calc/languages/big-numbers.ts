/** (calc) Normal Language Modes: Big stacks a fraction, and writes a radix as a subscript. */
import { isInteger, isSet, type Value } from "../../lisp/kernel";
import { isNegative } from "../arithmetic/reals";
import { parenthesized } from "../composition/brackets";
import {
  horizontal,
  subscript,
  superscript,
  type Composer,
  type Composition,
} from "../composition/composition";
import { displayRadix, formatDigits } from "../formatting/digits";
import { floatText, POWER_OF_RADIX_PRECEDENCE, spellsOutPower } from "../formatting/floats";
import { refuseMode, textMode } from "../vocabulary/display-modes";
import {
  complexParts,
  floatParts,
  formatNumber,
  fractionFormat,
  magnitude,
  shownFraction,
  showsAsFraction,
} from "../formatting/numbers";
import { is, signOf } from "../formula";
import { over } from "./big-layout";

function fraction(rational: Value): Composition {
  const [top, bottom] = shownFraction(magnitude(rational)).map(formatDigits);
  const whole = horizontal(isNegative(rational) ? "- " : "", over(top, bottom));
  return displayRadix() === 10 ? whole : subscript(parenthesized(whole), String(displayRadix()));
}

function inRadix(number: Value, precedence: number): Composition {
  const radix = String(displayRadix());
  const size = magnitude(number);
  const { mantissa, exponent } = isInteger(size)
    ? { mantissa: formatDigits(BigInt(size)), exponent: undefined }
    : floatText(...floatParts(size));
  const [sign, digits] = [isNegative(number) ? "-" : "", subscript(mantissa, radix)];
  if (exponent === undefined) return horizontal(sign, digits, "");
  if (!spellsOutPower()) return horizontal(sign, digits, `e${exponent}`);
  const [open, close] = !sign && precedence > POWER_OF_RADIX_PRECEDENCE ? "()" : [sign, ""];
  return horizontal(
    open,
    digits,
    horizontal("", " ", superscript(`${radix}.`, String(exponent)), close),
  );
}

/** Emacs misplaces the subscript when digits are punctuated in any other way. */
function requireUsualPunctuation(): void {
  if (textMode("calc-point-char") !== ".") refuseMode("calc-point-char");
  if (isSet("calc-group-digits") && textMode("calc-group-char") !== ",")
    refuseMode("calc-group-char");
}

export function bigNumber(
  number: Value,
  { compose, precedence }: Composer,
): Composition | undefined {
  if (displayRadix() !== 10) requireUsualPunctuation();
  if (showsAsFraction(number)) {
    return fractionFormat().separators.length > 1 ? formatNumber(number) : fraction(number);
  }
  if (is(number, "polar", "cplx")) {
    const [first, second] = complexParts(number);
    if (signOf(second) === 0) return compose(first, precedence);
    const separator = is(number, "polar") ? "; " : ", ";
    return parenthesized(horizontal(compose(first, 0), separator, compose(second, 0)));
  }
  return displayRadix() === 10 || is(number, "hms") ? undefined : inRadix(number, precedence);
}
