/** (elisp) Random Numbers. Every session draws the same numbers, so that a run can be repeated. */
import { defun } from "../lisp/define";
import { bitLength } from "../lisp/numbers";
import { anythingOrNil } from "../lisp/parameters";
import { policy, sessionState } from "../lisp/session";
import { signal } from "../lisp/signals";
import {
  isInteger,
  LispString,
  normalizeInteger,
  T,
  type Integer,
  type Value,
} from "../lisp/values";

/** Whether a limit that is not positive is an error. */
export const rejectsRandomLimit = policy(true);

const generator = sessionState(() => ({ state: 1n, entropy: 1n }));

/** A step of a linear congruential generator, whose upper half is the good one. */
const advance = (state: bigint): bigint =>
  BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);

function draw(bits: number): bigint {
  let drawn = 0n;
  for (let count = 0; count < bits; count += 32) {
    drawn = (drawn << 32n) | ((generator().state = advance(generator().state)) >> 32n);
  }
  return drawn;
}

function random(limit: Value): Integer {
  if (limit instanceof LispString) {
    generator().state = limit.chars.reduce((state, char) => advance(state + BigInt(char)), 0n);
  }
  if (limit === T) generator().state = ++generator().entropy;
  if (isInteger(limit)) {
    if (limit > 0) return normalizeInteger(draw(bitLength(limit) + 32) % BigInt(limit));
    if (rejectsRandomLimit()) signal("args-out-of-range", limit);
  }
  return normalizeInteger(BigInt.asIntN(62, draw(62)));
}

export const randomNumbers = [defun("random", [anythingOrNil], random)];
