/** Names what a divergence comes from: an operation, and the way in which it went wrong. */
import { errorName } from "../support/lisp-data";
import type { Area } from "./area";
import { wordsOf } from "./left-out";
import type { Divergence } from "./trials";

export function mannerOf({ expected, actual }: Divergence): string {
  if ("fault" in actual) return "no-answer";
  const wanted = expected[expected.length - 1];
  if ("value" in actual) return "value" in wanted ? "other-value" : "no-signal";
  const name = errorName(actual.signal) ?? "error";
  const isWanted = "signal" in wanted && errorName(wanted.signal) === name;
  return isWanted ? "other-error-data" : `signals-${name}`;
}

/** The area's name that the program used last. The forms that show the final state only look. */
export function operationOf({ forms }: Divergence, area: Area): string | undefined {
  const { names, finalState, setup = [] } = area;
  const deeds = forms.filter((form) => !finalState.includes(form) && !setup.includes(form));
  return wordsOf(deeds.at(-1) ?? "").find((word) => names.includes(word));
}

/** These only hold the form that went wrong. */
const WRAPPERS = /^(?:|progn|prog1|and|or|list|let\*?|ignore|condition-case|e|nil)$/;

/** One error that nobody expected is one cause, whichever operation was around it. */
export const haveSameSignal = (a: Divergence, b: Divergence): boolean =>
  mannerOf(a).startsWith("signals-") &&
  "signal" in a.actual &&
  "signal" in b.actual &&
  a.actual.signal === b.actual.signal;

const slug = (text: string): string => text.replace(/[\s#,]+/g, "-");

export const headOf = ({ forms }: Divergence): string | undefined =>
  wordsOf(forms.at(-1) ?? "").find((word) => !WRAPPERS.test(word));

/** An id that another seed finds again, and that a baseline can hold. */
export function causeOf(divergence: Divergence, area: Area): string {
  return slug(
    `${area.name}/${operationOf(divergence, area) ?? headOf(divergence)}/${mannerOf(divergence)}`,
  );
}

export const causeOfBreach = (invariant: string, area: Area): string =>
  slug(`${area.name}/invariant/${invariant.toLowerCase()}`);
