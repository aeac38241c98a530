/** (calc) Logical Operations: relations in a row must be alike, or point the same way. */
import { wrongType, type Value } from "../../lisp/kernel";
import { CLOSED_ABOVE, CLOSED_BELOW, makeInterval } from "../arithmetic/forms";
import { isAngle, isObject, isVector, makeCall } from "../formula";

export const isRelation = (head = ""): boolean => /^calcFunc-(n?eq|[lg]t|[lg]eq)$/.test(head);

const isAscending = (head: string): boolean => /-(lt|leq)$/.test(head);
const isDescending = (head: string): boolean => /-(gt|geq)$/.test(head);
const admitsEquality = (head: string): boolean => /-(leq|geq)$/.test(head);

export const pointSameWay = (first: string, second: string): boolean =>
  [isAscending, isDescending].some((points) => points(first) && points(second));

/** `a < x <= b` says that x lies in an interval. */
export function membership(first: string, second: string, operands: Value[]): Value {
  const [lower, upper] = isAscending(first) ? [first, second] : [second, first];
  const [low, value, high] = isAscending(first) ? operands : [...operands].reverse();
  const mask =
    (admitsEquality(lower) ? CLOSED_BELOW : 0) + (admitsEquality(upper) ? CLOSED_ABOVE : 0);
  const unreal = [low, high].find(
    (limit) => (isObject(limit) && !isAngle(limit)) || isVector(limit),
  );
  if (unreal) wrongType("realp", unreal);
  return makeCall("in", value, makeInterval(mask, low, high));
}
