/** (calc) HMS Forms: what the numbers before and after an HMS mark come to. */
import { isInteger, wrongType, type Value } from "../../lisp/kernel";
import { negateAngle, roundSeconds, SIXTY } from "../arithmetic/forms";
import { addReals, compareReals, isNegative, isZero, wholeValue } from "../arithmetic/reals";
import { is, isReal, make, partsOf, withParts } from "../formula";

const isAmount = (part: Value): boolean => isReal(part) && !isNegative(part);
const isCount = (part: Value): boolean => isAmount(part) && wholeValue(part) !== undefined;
const isBelowSixty = (part: Value): boolean => compareReals(part, SIXTY) < 0;

const carry = (high: Value, low: Value): Value[] =>
  isBelowSixty(low) ? [high, low] : [addReals(high, 1), addReals(low, -SIXTY)];

/** Carries one minute out of the seconds, and one hour out of the minutes, and no more. */
function carried([hours, minutes, seconds]: Value[]): Value {
  const leading = hours === 0 ? minutes : hours;
  if (!isInteger(leading)) wrongType("number-or-marker-p", leading);
  const [allMinutes, restOfSeconds] = carry(minutes, roundSeconds(seconds));
  return make("hms", ...carry(hours, allMinutes), restOfSeconds);
}

/** Each blank, sign or second number that stands with an HMS form makes Calc carry once more. */
export function carriedAgain(value: Value): Value {
  if (is(value, "sdev")) return withParts(value, ...partsOf(value).map(carriedAgain));
  if (!is(value, "hms")) return value;
  return isNegative(value)
    ? negateAngle(carriedAgain(negateAngle(value)))
    : carried(partsOf(value));
}

/** Puts the leading parts before a smaller form, unless that one has such parts of its own. */
function joined(leading: Value[], smaller: Value): Value | undefined {
  const parts = partsOf(smaller);
  if (isNegative(smaller) || !parts.slice(0, leading.length).every(isZero)) return undefined;
  if (leading.every(isZero)) return carried(parts);
  if (isZero(smaller)) return carried([...leading, 0, 0]);
  return carried(partsOf(carried([...leading, ...parts.slice(leading.length)])));
}

export function fromHours(hours: Value, rest: Value): Value | undefined {
  if (!isCount(hours)) return undefined;
  if (is(rest, "hms")) return joined([hours], rest);
  return isCount(rest) && isBelowSixty(rest) ? carried([hours, rest, 0]) : undefined;
}

export function fromMinutes(minutes: Value, rest: Value): Value | undefined {
  if (!isCount(minutes)) return undefined;
  if (is(rest, "hms")) return joined([0, minutes], rest);
  return isAmount(rest) && isBelowSixty(minutes) ? carried([0, minutes, rest]) : undefined;
}

export const fromSeconds = (seconds: Value): Value | undefined =>
  isAmount(seconds) && isBelowSixty(seconds) ? carried([0, 0, seconds]) : undefined;
