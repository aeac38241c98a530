/** (elisp) Lists */
import { car, cdr, cellsOf, CycleDetector, findCell } from "../lisp/conses";
import { defalias, defpredicate, defun } from "../lisp/define";
import { allocatable, allocate } from "../lisp/limits";
import { compareNumbers, toDouble } from "../lisp/numbers";
import {
  anything,
  anythingOrNil,
  consCell,
  fixnum,
  flag,
  integer,
  naturalNumber,
  numberOrMarker,
  optional,
  orRefused,
  rest,
} from "../lisp/parameters";
import { elementsOf, isList, sequenceToCopy } from "../lisp/sequences";
import { LispRecord } from "../lisp/records";
import { policy, session } from "../lisp/session";
import { error, wrongType } from "../lisp/signals";
import {
  Cons,
  cons,
  LispVector,
  list,
  listFrom,
  NIL,
  vec,
  type Integer,
  type LispNumber,
  type Value,
} from "../lisp/values";
import { add, multiply } from "../numbers/arithmetic";

export const treesIncludeRecords = policy(true);

export function nthcdr(count: Integer, whole: Value): Value {
  const cycle = new CycleDetector(whole);
  let tail = whole;
  while (cycle.steps < count && tail !== NIL) {
    tail = tail instanceof Cons ? tail.cdr : wrongType("listp", whole);
    if (cycle.closesAt(tail)) {
      const left = BigInt(count) - BigInt(cycle.steps);
      return nthcdr(Number(left % BigInt(cycle.steps - cycle.landmarkIndex)), tail);
    }
  }
  return tail;
}

/** In a circular list, the cells that are passed before the cycle is noticed. */
function safeLength(whole: Value): number {
  const cycle = new CycleDetector(whole);
  let tail = whole;
  while (tail instanceof Cons && !cycle.closesAt(tail.cdr)) tail = tail.cdr;
  return cycle.steps;
}

function last(whole: Value, count?: LispNumber): Value {
  if (count !== undefined && !(compareNumbers(count, 0) >= 0)) return NIL;
  const length = safeLength(whole);
  if (compareNumbers(count ?? 1, length) >= 0) return whole;
  return nthcdr(integer(add(length, multiply(-1, count ?? 1))), whole);
}

function append(sequences: Value[]): Value {
  const copied = sequences.slice(0, -1).map(sequenceToCopy);
  allocate(copied.reduce((length, items) => length + items.length, 0));
  return copied.reduceRight<Value>((tail, items) => listFrom(items, tail), sequences.at(-1) ?? NIL);
}

export function nconc(lists: readonly Value[]): Value {
  let result: Value = NIL;
  let end: Cons | undefined;
  lists.forEach((next, index) => {
    if (end) end.cdr = next;
    else result = next;
    if (next !== NIL && index < lists.length - 1) {
      end = findCell(consCell(next), (cell) => !(cell.cdr instanceof Cons));
    }
  });
  return result;
}

export function take(count: Integer, whole: Value): Value[] {
  const items: Value[] = [];
  for (let tail = whole; items.length < count && tail !== NIL; tail = cdr(tail)) {
    allocatable(items.push(car(tail)));
  }
  return items;
}

function truncateList(count: Integer, whole: Value): Value {
  if (count <= 0) return NIL;
  const end = nthcdr(Number(count) - 1, whole);
  if (end instanceof Cons) end.cdr = NIL;
  else if (end !== NIL) wrongType("listp", whole);
  return whole;
}

function copyTree(tree: Value, vectors: boolean): Value {
  const copy = (node: Value): Value => copyTree(node, vectors);
  if (vectors && tree instanceof LispVector) return vec(tree.items.map(copy));
  if (vectors && tree instanceof LispRecord && treesIncludeRecords()) {
    return new LispRecord(tree.items.map(copy));
  }
  if (!(tree instanceof Cons)) return tree;
  const items: Value[] = [];
  let tail: Value = tree;
  for (; tail instanceof Cons; tail = tail.cdr) {
    session().tick();
    allocatable(items.push(copy(tail.car)));
  }
  return listFrom(items, copy(tail));
}

function flatten(tree: Value, leaves: Value[]): Value[] {
  let tail = tree;
  for (; tail instanceof Cons; tail = tail.cdr) {
    session().tick();
    flatten(tail.car, leaves);
  }
  if (tail !== NIL) allocatable(leaves.push(tail));
  return leaves;
}

function numberSequence(from: Value, limit: Value, separation: Value = 1): Value {
  if (limit === NIL) return list(from);
  const [start, to] = [from, limit].map(numberOrMarker);
  if (compareNumbers(start, to) === 0) return list(from);
  const step = numberOrMarker(separation);
  const direction = compareNumbers(step, 0);
  if (direction === 0) error("The increment can not be zero");
  allocatable((toDouble(to) - toDouble(start)) / toDouble(step));
  const items: Value[] = [];
  for (let next = start; compareNumbers(next, to) * direction <= 0;) {
    next = add(start, multiply(items.push(next), step));
  }
  return listFrom(items.length > 0 ? items.with(0, from) : items);
}

/** `caar` to `cddddr`: the letters of the name, read from the right, are the way to go. */
const ACCESSOR_PATHS = [2, 3, 4].flatMap((length) =>
  Array.from({ length: 2 ** length }, (_, bits) =>
    bits.toString(2).padStart(length, "0").replaceAll("0", "a").replaceAll("1", "d"),
  ),
);

const accessors = ACCESSOR_PATHS.map((path) => {
  const steps = [...path].map((letter) => (letter === "a" ? car : cdr));
  return defun(`c${path}r`, [anything], (start) => steps.reduceRight((at, go) => go(at), start));
});

export const listBasics = [
  defpredicate("consp", (value) => value instanceof Cons),
  defpredicate("atom", (value) => !(value instanceof Cons)),
  defpredicate("listp", isList),
  defpredicate("nlistp", (value) => !isList(value)),
  defpredicate("null", (value) => value === NIL),
  defalias("not", "null"),
  defun("proper-list-p", [anything], (value) => {
    const cells = cellsOf(value);
    return (cells.at(-1)?.cdr ?? value) === NIL ? cells.length : NIL;
  }),
  defun("safe-length", [anything], safeLength),

  defun("car", [anything], car),
  defun("cdr", [anything], cdr),
  defun("car-safe", [anything], (value) => (value instanceof Cons ? value.car : NIL)),
  defun("cdr-safe", [anything], (value) => (value instanceof Cons ? value.cdr : NIL)),
  ...accessors,
  defun("nthcdr", [integer, anything], nthcdr),
  defalias("drop", "nthcdr"),
  defun("nth", [integer, anything], (index, whole) => car(nthcdr(index, whole))),
  defun("take", [integer, anything], (count, whole) => listFrom(take(count, whole))),
  defun("ntake", [integer, anything], truncateList),
  defun("last", [anything, optional(numberOrMarker)], last),
  defun("butlast", [anything, optional(orRefused(fixnum))], (whole, dropped = 1) =>
    dropped <= 0 ? whole : listFrom(take(elementsOf(whole).length - dropped, whole)),
  ),
  defun("nbutlast", [anything, optional(orRefused(fixnum))], (whole, dropped = 1) => {
    const kept = elementsOf(whole).length - dropped;
    return dropped <= 0 && kept > 0 ? whole : truncateList(kept, kept > 0 ? consCell(whole) : NIL);
  }),

  defun("cons", [anything, anything], cons),
  defun("list", [rest(anything)], (items) => listFrom(items)),
  defun("make-list", [naturalNumber, anything], (length, item) =>
    listFrom(new Array<Value>(allocate(length)).fill(item)),
  ),
  defun("append", [rest(anything)], append),
  defun("ensure-list", [anything], (value) => (isList(value) ? value : list(value))),
  defun("copy-tree", [anything, flag], copyTree),
  defun("flatten-tree", [anything], (tree) => listFrom(flatten(tree, []))),
  defalias("flatten-list", "flatten-tree"),
  defun("number-sequence", [anything, anythingOrNil, optional(anything)], numberSequence),

  defun("setcar", [consCell, anything], (cell, value) => (cell.car = value)),
  defun("setcdr", [consCell, anything], (cell, value) => (cell.cdr = value)),
  defalias("rplaca", "setcar"),
  defalias("rplacd", "setcdr"),
  defun("nconc", [rest(anything)], nconc),
];
