/** (elisp) Sequence Functions: sorting. */
import { cellsOf, toArray } from "../lisp/conses";
import { defun } from "../lisp/define";
import { apply } from "../lisp/evaluator";
import { compareNumbers } from "../lisp/numbers";
import { anything, rest } from "../lisp/parameters";
import { elementsOf, isList } from "../lisp/sequences";
import { session } from "../lisp/session";
import { error, signal, unsupported, wrongType } from "../lisp/signals";
import {
  bool,
  Cons,
  isNumber,
  LispObject,
  LispString,
  LispSymbol,
  LispVector,
  NIL,
  str,
  sym,
  type Value,
} from "../lisp/values";
import { sameKind } from "../lists/same-kind";
import { compareChars } from "./lexicographic";

const KEYWORDS = [":key", ":lessp", ":reverse", ":in-place"].map(sym);

/** The order of `value<`. */
function compareValues(a: Value, b: Value): number {
  session().tick();
  if (a === b) return 0;
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) || 0;
  if (a instanceof LispString && b instanceof LispString) return compareChars(a.chars, b.chars);
  if (a instanceof LispSymbol && b instanceof LispSymbol) {
    return compareValues(str(a.name), str(b.name));
  }
  if (a instanceof Cons && b instanceof Cons) {
    return compareValues(a.car, b.car) || compareValues(a.cdr, b.cdr);
  }
  if (isList(a) && isList(b)) return a === NIL ? -1 : 1;
  if (a instanceof LispVector && b instanceof LispVector) {
    const orders = a.items.slice(0, b.items.length);
    const first = orders.reduce<number>((order, x, i) => order || compareValues(x, b.items[i]), 0);
    return first || a.items.length - b.items.length;
  }
  if (a instanceof LispObject && b instanceof LispObject && a.typeName === b.typeName) {
    unsupported(`the standard order of ${a.typeName} objects`);
  }
  return signal("type-mismatch", a, b);
}

/** Sorts stably by a Lisp predicate, or in the standard order if that is nil. */
export function sortedBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => Value,
  lessp: Value,
): Item[] {
  const precedes = (a: Value, b: Value): boolean =>
    lessp === NIL ? compareValues(a, b) < 0 : apply(lessp, [a, b]) !== NIL;
  if (items.length < 2) return [...items];
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => (precedes(a.key, b.key) ? -1 : 1))
    .map(({ item }) => item);
}

function sortOptions(args: Value[]): Value[] {
  if (args.length === 1) return [NIL, args[0], NIL, sym("t")];
  if (args.length % 2 === 1) error("Invalid argument list");
  const options: Value[] = KEYWORDS.map(() => NIL);
  for (let index = 0; index < args.length; index += 2) {
    const place = KEYWORDS.findIndex((keyword) => keyword === args[index]);
    if (place < 0) signal("error", str("Invalid keyword argument"), args[index]);
    options[place] = args[index + 1];
  }
  return options;
}

function sort(sequence: Value, args: Value[]): Value {
  const [key, lessp, reverse, inPlace] = sortOptions(args);
  if (!isList(sequence) && !(sequence instanceof LispVector)) {
    wrongType("list-or-vector-p", sequence);
  }
  const oriented = (items: readonly Value[]): Value[] =>
    reverse === NIL ? [...items] : items.toReversed();
  const keyOf = (item: Value): Value => (key === NIL ? item : apply(key, [item]));
  const sorted = oriented(sortedBy(oriented(elementsOf(sequence)), keyOf, lessp));
  if (inPlace === NIL) return sameKind(sequence, sorted);
  if (sequence instanceof LispVector) sorted.forEach((item, i) => (sequence.items[i] = item));
  else cellsOf(sequence).forEach((cell, index) => (cell.car = sorted[index] ?? cell.car));
  return sequence;
}

/** Before Emacs 29 a list was sorted by relinking its cells. */
export const sortByRelinking = defun("sort", [anything, anything], (sequence, lessp) => {
  if (!(sequence instanceof Cons)) return sort(sequence, [lessp]);
  const cells = sortedBy(cellsOf(sequence).slice(0, toArray(sequence).length), (c) => c.car, lessp);
  cells.forEach((cell, index) => (cell.cdr = cells[index + 1] ?? NIL));
  return cells[0];
});

export const sorting = [
  defun("sort", [anything, rest(anything)], sort),
  defun("value<", [anything, anything], (a, b) => bool(compareValues(a, b) < 0)),
];
