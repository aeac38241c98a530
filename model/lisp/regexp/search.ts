/** (elisp) Regexp Search and Match Data, over any text. */
import { multibyteChars } from "../sequences";
import { sessionState } from "../session";
import { sym, type LispString, type Value } from "../values";
import { isSet } from "../variables";
import type { Subject } from "./assertions";
import { Matcher, UNSET } from "./matcher";
import { literal, RegexpParser } from "./parser";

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

const CASE_FOLD_SEARCH = sym("case-fold-search");

interface Compiled {
  chars: number[];
  fold: boolean;
  plain: boolean;
  matcher: Matcher;
}

/** A loop searches for the same string object again and again, and `aset` may have changed it. */
const lastCompiled = new WeakMap<LispString, Compiled>();

function matcherFor(pattern: LispString, plain: boolean): Matcher {
  const fold = isSet(CASE_FOLD_SEARCH);
  const last = lastCompiled.get(pattern);
  if (
    last?.fold === fold &&
    last.plain === plain &&
    last.chars.length === pattern.chars.length &&
    last.chars.every((char, index) => char === pattern.chars[index])
  ) {
    return last.matcher;
  }
  const chars = multibyteChars(pattern);
  const key = `${fold} ${plain} ${chars.join()}`;
  if (cache.size > MAX_CACHED) cache.clear();
  const matcher = cache.get(key) ?? compile(chars, fold, plain);
  cache.set(key, matcher);
  lastCompiled.set(pattern, { chars: pattern.chars.slice(), fold, plain, matcher });
  return matcher;
}

/** Searches under `case-fold-search`. It leaves the match data alone: see `setMatchData`. */
export function findMatch(
  pattern: LispString,
  subject: Subject,
  search: Search,
): Bounds | undefined {
  const { from, to, limit = subject.end, literal = false, longest = false } = search;
  return matcherFor(pattern, literal).search(subject, from, to, limit, longest);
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
  const data = matchData();
  data.bounds = bounds;
  data.buffer = buffer;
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
