/** Compares what a target printed with what a scenario expects, as Lisp data. */
import { everythingIn, isSymbol, type Datum } from "./datum";
import { equal, equalsOnlyItself } from "./equal";
import { readDatum, readPrinted } from "./read";
import { spell } from "./spell";

export { readDatum, whyUnreadable } from "./read";

function spelling(datum: Datum | undefined): string | undefined {
  try {
    return datum && spell(datum);
  } catch (problem) {
    if (problem instanceof RangeError) return undefined;
    throw problem;
  }
}

/** The datum in one spelling out of the many, with characters as numbers. */
export const plainSpelling = (text: string): string | undefined => spelling(readDatum(text));

/** What a target printed, without the labels that only say what is shared. */
export const respelt = (printed: string): string => spelling(readPrinted(printed)) ?? printed;

export function isSameDatum(expectedText: string, printed: string, approximate = false): boolean {
  const [expected, actual] = [readDatum(expectedText), readPrinted(printed)];
  return expected !== undefined && actual !== undefined && equal(expected, actual, approximate);
}

/** True when the datum holds an uninterned symbol or a hash table, so that nothing can equal it. */
export function matchesNothing(expectedText: string): boolean {
  const expected = readDatum(expectedText);
  return expected !== undefined && everythingIn(expected).some(equalsOnlyItself);
}

/** Text that makes no sense, such as `#f`, may be a way to print nil, so it does not count. */
export function isNonNil(printed: string): boolean {
  const datum = readPrinted(printed);
  return datum ? !isSymbol(datum, "nil") : /^\s*(?:[(["]\S|#s?\()|#</.test(printed);
}

/** The name of an error object's symbol. The data after it need not be readable. */
export function errorName(printed: string): string | undefined {
  const head = /^\s*(?:#\d+=)?\(\s*((?:[^\s()\\]|\\[^])+)[\s()]/.exec(printed)?.[1];
  const datum = head === undefined ? undefined : readPrinted(head);
  return datum?.type === "symbol" && datum.interned ? datum.name : undefined;
}

/** A symbol stands for any error of that name, and a list for the whole error object. */
export function isSameSignal(expectedText: string, printed: string): boolean {
  const expected = readDatum(expectedText);
  if (expected?.type === "cons") return isSameDatum(expectedText, printed);
  const name = errorName(printed);
  return name !== undefined && isSymbol(expected, name);
}
