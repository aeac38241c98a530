/** (calc) HMS Forms, Modulo Forms, Error Forms, Interval Forms: their standard shapes. */
import { getValue, sym, unsupported, type Value } from "../../lisp/kernel";
import { is, isAngle, isReal, make, makeCall, partsOf } from "../formula";
import { makeFloat } from "./decimal";
import { LOWEST_PRECISION, precision, withGuardDigits } from "./modes";
import { roundReal } from "./powers";
import {
  absoluteReal,
  compareReals,
  isFloat,
  isNegative,
  isPositive,
  isZero,
  negateReal,
  remainder,
} from "./reals";
import { noteRejection } from "./rejection";

export const SIXTY = 60;

export const negateAngle = (angle: Value): Value =>
  is(angle, "hms") ? make("hms", ...partsOf(angle).map(negateReal)) : negateReal(angle);

/** Hours and minutes use up four digits of the precision, and negligible seconds count as none. */
export function roundSeconds(seconds: Value): Value {
  if (!isFloat(seconds) || isZero(seconds)) return seconds;
  if (compareReals(absoluteReal(seconds), makeFloat(1n, 2 - precision())) < 0) return 0;
  return withGuardDigits(Math.max(-4, LOWEST_PRECISION - precision()), () => roundReal(seconds));
}

/** The parts must agree in sign, and the smaller two must be below sixty. */
export function standardHms(hours: Value, minutes: Value, seconds: Value): Value {
  const parts = [hours, minutes, roundSeconds(seconds)];
  const inRange = parts.slice(1).every((part) => compareReals(absoluteReal(part), SIXTY) < 0);
  if (!inRange || (parts.some(isNegative) && parts.some(isPositive)))
    unsupported("an HMS form out of range");
  return make("hms", ...parts);
}

export function makeModuloForm(value: Value, modulus: Value): Value {
  if (!isReal(value) || !isReal(modulus)) unsupported("a Calc modulo form that is not real");
  if (!isPositive(modulus)) {
    if (getValue("calc-simplify-mode") !== sym("none"))
      noteRejection({ reason: "Positive number expected", culprit: modulus });
    return makeCall("makemod", value, modulus);
  }
  const inRange = !isNegative(value) && compareReals(value, modulus) < 0;
  return make("mod", inRange ? value : remainder(value, modulus), modulus);
}

export function makeErrorForm(mean: Value, deviation: Value): Value {
  if (isZero(deviation)) return mean;
  return make("sdev", mean, isNegative(deviation) ? negateAngle(deviation) : deviation);
}

/** The bits of an interval's mask. */
export const CLOSED_BELOW = 2;
export const CLOSED_ABOVE = 1;

export function makeInterval(mask: Value, low: Value, high: Value): Value {
  if (!isAngle(low) || !isAngle(high)) return make("intv", mask, low, high);
  if (!isReal(low) || !isReal(high)) unsupported("a Calc interval of HMS forms");
  const order = compareReals(low, high);
  if (order < 0) return make("intv", mask, low, high);

  const closed = mask === CLOSED_BELOW + CLOSED_ABOVE;
  return closed && order === 0 ? low : make("intv", closed ? CLOSED_BELOW : mask, low, low);
}
