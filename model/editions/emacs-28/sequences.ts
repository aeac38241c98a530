import {
  isFixnum,
  rest,
  sym,
  BoolVector,
  Cons,
  call,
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
import { refusing, checkingFirst } from "../checking";
import { joinAs } from "../../sequences/seq-parts";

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

/** The type of every part is checked, and then each list is measured, before any is copied. */
function checkParts(parts: Value[]): void {
  const stray = parts.find((part) => !isList(part) && call("sequencep", part) === NIL);
  if (stray !== undefined) wrongType("sequencep", stray);
  for (const part of parts) if (part instanceof Cons) call("length", part);
}

const isImproper = (value: Value): boolean =>
  value instanceof Cons && cellsOf(value).at(-1)?.cdr !== NIL;
const hasBits = (args: Value[]): boolean => args.some((part) => part instanceof BoolVector);
const joinsBitsAsText = (args: Value[]): boolean => args.includes(sym("string")) && hasBits(args);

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
  checkingFirst("append", (args) => checkParts(args.slice(0, -1))),
  ...["concat", "vconcat"].map((name) => checkingFirst(name, checkParts)),
  checkingFirst("copy-sequence", (args) => checkParts(args.filter(isList))),
  defun("seq-concatenate", [anything, rest(anything)], (type, parts) => {
    if (["list", "vector", "string"].some((name) => type === sym(name))) checkParts(parts);
    return joinAs(type, parts);
  }),
  refusing("concat", hasBits),
  ...["seq-concatenate", "seq-into"].map((name) => refusing(name, joinsBitsAsText)),
  refusing("seq-uniq", ([sequence]) => isImproper(sequence)),
  refusing("seq-take", ([, length]) => !isFixnum(length)),
];
