/** (elisp) Sequence Functions: sorting. */
import {
  anything,
  apply,
  bool,
  cellsOf,
  defun,
  elementsOf,
  error,
  errorAbout,
  isList,
  LispVector,
  NIL,
  rest,
  sym,
  wrongType,
  type Value,
} from "../lisp/kernel";
import { sameKind } from "../lists/same-kind";
import { compareValues } from "./standard-order";

const KEYWORDS = [":key", ":lessp", ":reverse", ":in-place"].map(sym);

/** Sorts stably by a Lisp predicate, or in the standard order if that is nil. */
function sortedBy(items: readonly Value[], keyOf: (item: Value) => Value, lessp: Value): Value[] {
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
    if (place < 0) errorAbout("Invalid keyword argument", args[index]);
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

export const sorting = [
  defun("sort", [anything, rest(anything)], sort),
  defun("value<", [anything, anything], (a, b) => bool(compareValues(a, b) < 0)),
];
