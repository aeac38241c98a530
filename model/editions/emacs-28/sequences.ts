import {
  anything,
  apply,
  bool,
  cellsOf,
  defun,
  elementsOf,
  equal,
  isList,
  LispVector,
  NIL,
  toArray,
  wrongType,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { testOr } from "../../lists/searching";
import { joinStrings, mapSequence } from "../../sequences/sequences";
import { boundsComplaint, hashTableSizing } from "../policies";

/** The algorithm shows in the result when the predicate is not a strict order. */
function mergeSorted<Item>(items: Item[], precedes: (a: Item, b: Item) => boolean): Item[] {
  if (items.length < 2) return items;
  const half = items.length >> 1;
  const back = mergeSorted(items.slice(half), precedes);
  const front = mergeSorted(items.slice(0, half), precedes);
  let [left, right] = [0, 0];
  return items.map(() =>
    left === front.length || (right < back.length && precedes(back[right], front[left]))
      ? back[right++]
      : front[left++],
  );
}

/** A list is sorted by relinking its cells. */
function sort(sequence: Value, lessp: Value): Value {
  const precedes = (a: Value, b: Value): boolean => apply(lessp, [a, b]) !== NIL;
  if (sequence instanceof LispVector) {
    mergeSorted(sequence.items, precedes).forEach((item, index) => (sequence.items[index] = item));
    return sequence;
  }
  if (!isList(sequence)) wrongType("list-or-vector-p", sequence);
  toArray(sequence);
  const cells = mergeSorted(cellsOf(sequence), (a, b) => precedes(a.car, b.car));
  cells.forEach((cell, index) => (cell.cdr = cells[index + 1] ?? NIL));
  return cells[0] ?? NIL;
}

export const delta: Definition[] = [
  defun("seq-contains-p", [elementsOf, anything, testOr(equal)], (items, item, same) =>
    bool(items.some((other) => same(other, item))),
  ),
  defun("sort", [anything, anything], sort),
  boundsComplaint.set((_culprit, start, end) => `Bad bounding indices: ${start}, ${end ?? "nil"}`),
  hashTableSizing.set({
    initial: (wanted = 65) => Math.max(wanted, 1),
    grown: (size) => Math.max(size + 1, Math.floor(size * 1.5)),
  }),
  defun("mapconcat", [anything, anything, anything], (mapper, sequence, separator) =>
    joinStrings(mapSequence(mapper, sequence), separator),
  ),
];
