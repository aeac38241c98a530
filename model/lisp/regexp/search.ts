/** (elisp) Regexp Search and Match Data, over any text. */
import { multibyteChars } from "../sequences";
import { sessionState } from "../session";
import type { LispString, Value } from "../values";
import { isSet } from "../variables";
import type { Subject } from "./assertions";
import { Matcher, UNSET } from "./matcher";
import { literal, RegexpParser } from "./parser";
import { above } from "../up-calls";

export type { Subject };

export interface Search {
  /** A match may start at `from`, at `to` or between; they are tried in that order. */
  from: number;
  to: number;
  /** No match extends past this. The end of the subject by default. */
  limit?: number;
  /** The pattern is a plain string. */
  literal?: boolean;
  /** Prefer the longest match, as the POSIX functions do. */
  longest?: boolean;
}

/** The start and end of group 0, of group 1 and so on; -1 for a group that did not match. */
export type Bounds = number[];

const MAX_CACHED = 500;
const cache = new Map<string, Matcher>();

function compile(chars: number[], fold: boolean, plain: boolean): Matcher {
  if (plain) {
    const alternatives = [chars.map((char) => literal(char, fold))];
    return new Matcher({ kind: "group", group: 0, alternatives }, 0, fold);
  }
  const parser = new RegexpParser(chars, fold);
  return new Matcher(parser.parse(), parser.groups, fold);
}

function matcherFor(pattern: LispString, plain: boolean): Matcher {
  const [chars, fold] = [multibyteChars(pattern), isSet(above("case-fold-search"))];
  const key = `${fold} ${plain} ${chars.join()}`;
  if (cache.size > MAX_CACHED) cache.clear();
  const matcher = cache.get(key) ?? compile(chars, fold, plain);
  cache.set(key, matcher);
  return matcher;
}

/** Searches under `case-fold-search`. It leaves the match data alone: see `setMatchData`. */
export function findMatch(
  pattern: LispString,
  subject: Subject,
  search: Search,
): Bounds | undefined {
  const { from, to, limit = subject.end, literal = false, longest = false } = search;
  const matchAt = matcherFor(pattern, literal).over(subject, limit, longest);
  for (let at = from; ; at += Math.sign(to - from)) {
    const bounds = matchAt(at);
    if (bounds || at === to) return bounds;
  }
}

export function findInString(
  pattern: LispString,
  text: LispString,
  from = 0,
  longest = false,
): Bounds | undefined {
  const chars = multibyteChars(text);
  const subject = { start: 0, end: chars.length, charAt: (index: number) => chars[index] };
  return findMatch(pattern, subject, { from, to: chars.length, longest });
}

/** The last successful search. `buffer` is absent after a search in a string. */
export const matchData = sessionState((): { bounds: Bounds; buffer?: Value } => ({ bounds: [] }));

export function setMatchData(bounds: Bounds, buffer?: Value): void {
  Object.assign(matchData(), { bounds, buffer });
}

export function groupBounds(
  group: number,
  bounds = matchData().bounds,
): [number, number] | undefined {
  const start = bounds[2 * group] ?? UNSET;
  return start < 0 ? undefined : [start, bounds[2 * group + 1]];
}

export function savingMatchData<Result>(body: () => Result): Result {
  const { bounds, buffer } = matchData();
  try {
    return body();
  } finally {
    setMatchData(bounds, buffer);
  }
}
