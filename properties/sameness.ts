/** When two outcomes agree in all that a scenario could assert. */
import { plainSpelling } from "../support/lisp-data";
import { isSymbol, symbol, type Datum } from "../support/lisp-data/datum";
import { readPrinted } from "../support/lisp-data/read";
import { spell } from "../support/lisp-data/spell";
import type { Outcome } from "../targets/target";

/** Windows are numbered, and frames have addresses, in ways that no program controls. */
const ACCIDENTS_OF_PRINTING = /(?<=#<window )\d+|(?<=#<frame )[^>]*/g;

export const textOf = (outcome: Outcome): string =>
  "value" in outcome ? outcome.value : outcome.signal;

const isFunctionObject = (datum: Datum): boolean =>
  (datum.type === "slots" && datum.opening === "#[") ||
  (datum.type === "cons" && isSymbol(datum.car, "closure")) ||
  (datum.type === "unreadable" && datum.text.startsWith("#<subr "));

/** Puts one placeholder into both, wherever the expected datum has a part that is not compared. */
function blur(expected: Datum, actual: Datum, isOpaque: (datum: Datum) => boolean): [Datum, Datum] {
  const seen = new Set<Datum>();
  function walk(ours: Datum, theirs: Datum): [Datum, Datum] {
    if (isOpaque(ours) && !isSymbol(theirs, "nil")) return [symbol("…"), symbol("…")];
    if (seen.has(ours)) return [ours, theirs];
    seen.add(ours);
    if (ours.type === "cons" && theirs.type === "cons") {
      [ours.car, theirs.car] = walk(ours.car, theirs.car);
      [ours.cdr, theirs.cdr] = walk(ours.cdr, theirs.cdr);
    } else if (ours.type === "slots" && theirs.type === "slots") {
      for (let index = 0; index < Math.min(ours.items.length, theirs.items.length); index++)
        [ours.items[index], theirs.items[index]] = walk(ours.items[index], theirs.items[index]);
    }
    return [ours, theirs];
  }
  return walk(expected, actual);
}

function isSameText(ours: string, theirs: string, printsLikeModel: boolean): boolean {
  if (ours === theirs) return true;
  const spelling = plainSpelling(ours);
  if (spelling !== undefined && spelling === plainSpelling(theirs)) return true;
  const [expected, actual] = [ours, theirs].map((text) =>
    readPrinted(text.replace(ACCIDENTS_OF_PRINTING, "")),
  );
  const isOpaque = (datum: Datum): boolean =>
    isFunctionObject(datum) || (datum.type === "unreadable" && !printsLikeModel);
  if (!expected) return false;
  if (!actual) return isOpaque(expected);
  try {
    const [left, right] = blur(expected, actual, isOpaque);
    return spell(left) === spell(right);
  } catch (problem) {
    if (problem instanceof RangeError) return false;
    throw problem;
  }
}

/**
 * The inside of a function object is never compared. Other objects that cannot be read back, such
 * as markers, are compared by their text only on a target that prints them as the model does.
 */
export const isSameOutcome = (ours: Outcome, theirs: Outcome, printsLikeModel: boolean): boolean =>
  "value" in ours === "value" in theirs &&
  isSameText(textOf(ours), textOf(theirs), printsLikeModel);
