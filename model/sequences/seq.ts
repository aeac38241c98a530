/** (elisp) Sequence Functions: the mapping, searching and set functions of the `seq` library. */
import {
  anything,
  anythingOrNil,
  apply,
  bool,
  call,
  cellsOf,
  defun,
  elementsOf,
  equal,
  findCell,
  isList,
  listFrom,
  NIL,
  optional,
  primitive,
  session,
  sym,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { testOr, type Test } from "../lists/searching";
import { concatenate, into, predicate, typeName, type Predicate } from "./seq-parts";
import { mapSequence } from "./sequences";

type Items = readonly Value[];

function firstResult(compute: (item: Value) => Value, items: Items): Value {
  for (const item of items) {
    const result = compute(item);
    if (result !== NIL) return result;
  }
  return NIL;
}

function contains(sequence: Value, item: Value, same: Test): boolean {
  session().tick();
  return elementsOf(sequence).some((other) => same(other, item));
}

const includesAll = (whole: Value, part: Value, same: Test): boolean =>
  elementsOf(part).every((item) => contains(whole, item, same));

/** The test meets the elements that are kept from the latest back. */
function addUnique(kept: Value[], items: Items, same: Test): Value[] {
  for (const item of items) {
    session().tick();
    if (kept.findLastIndex((other) => same(other, item)) < 0) kept.push(item);
  }
  return kept;
}

/** A dotted end is met only after the elements before it. */
function unique(sequence: Value, same: Test): Value {
  if (same !== equal && cellsOf(sequence).filter(({ car }) => car === NIL).length > 1)
    unsupported("seq-uniq with TESTFN on a list that repeats nil, where the editions differ");
  const kept: Value[] = [];
  if (isList(sequence)) findCell(sequence, (cell) => !addUnique(kept, [cell.car], same));
  else addUnique(kept, elementsOf(sequence), same);
  return listFrom(kept);
}

const filterFromEnd = (items: Items, test: Predicate): Value =>
  listFrom(items.toReversed().filter(test).reverse());

function groupBy(classify: Value, items: Items): Value {
  const groups: Value[][] = [];
  for (const item of items.toReversed()) {
    const key = apply(classify, [item]);
    const group = groups.find(([other]) => equal(key, other));
    if (group) group.splice(1, 0, item);
    else groups.unshift([key, item]);
  }
  return listFrom(groups.map((group) => listFrom(group)));
}

const sortedCopy = (lessp: Value, sequence: Value): Value =>
  into(call("sort", listFrom(elementsOf(sequence)), lessp), typeName(sequence));

/** The keys are computed anew for each comparison. */
function sortedCopyBy(key: Value, lessp: Value, sequence: Value): Value {
  const keyOf = (item: Value): Value => apply(key, [item]);
  const byKeys = primitive("by-keys", [keyOf, keyOf], (a, b) => apply(lessp, [a, b]));
  return sortedCopy(byKeys, sequence);
}

const searching = (name: string, body: (test: Predicate, items: Items) => Value): Definition =>
  defun(name, [predicate, elementsOf], body);

export const seq = [
  defun("seq-map", [anything, anything], (mapper, sequence) => call("mapcar", mapper, sequence)),
  defun("seq-do", [anything, anything], (visit, sequence) => call("mapc", visit, sequence)),
  defun("seq-map-indexed", [anything, elementsOf], (mapper, items) =>
    listFrom(items.map((item, index) => apply(mapper, [item, index]))),
  ),
  defun("seq-mapcat", [anything, anything, optional(anything)], (mapper, sequence, type) =>
    concatenate(type ?? sym("list"), mapSequence(mapper, sequence)),
  ),
  defun("seq-keep", [anything, anything], (mapper, sequence) =>
    listFrom(mapSequence(mapper, sequence).filter((item) => item !== NIL)),
  ),
  defun("seq-reduce", [anything, elementsOf, anything], (combine, items, initial) =>
    items.reduce((result, item) => apply(combine, [result, item]), initial),
  ),

  searching("seq-filter", (test, items) => listFrom(items.filter(test))),
  searching("seq-remove", (test, items) => listFrom(items.filter((item) => !test(item)))),
  searching("seq-count", (test, items) => items.filter(test).length),
  searching("seq-every-p", (test, items) => bool(items.every(test))),
  defun("seq-some", [anything, elementsOf], (test, items) =>
    firstResult((item) => apply(test, [item]), items),
  ),
  defun("seq-find", [predicate, elementsOf, anythingOrNil], (test, items, fallback) => {
    return items.find(test) ?? fallback;
  }),
  defun("seq-contains-p", [elementsOf, anything, optional(anything)], (items, item, same) =>
    firstResult((other) => apply(same ?? sym("equal"), [other, item]), items),
  ),
  defun("seq-position", [elementsOf, anything, testOr(equal)], (items, item, same) => {
    const index = items.findIndex((other) => same(other, item));
    return index < 0 ? NIL : index;
  }),
  defun("seq-positions", [elementsOf, anything, testOr(equal)], (items, item, same) =>
    listFrom(items.flatMap((other, index) => (same(other, item) ? [index] : []))),
  ),
  defun("seq-min", [elementsOf], (items) => apply(sym("min"), [...items])),
  defun("seq-max", [elementsOf], (items) => apply(sym("max"), [...items])),

  defun("seq-uniq", [anything, testOr(equal)], unique),
  defun("seq-union", [elementsOf, anything, testOr(equal)], (a, b, same) =>
    listFrom(addUnique(addUnique([], a, same), elementsOf(b), same)),
  ),
  defun("seq-intersection", [elementsOf, anything, testOr(equal)], (items, other, same) =>
    filterFromEnd(items, (item) => contains(other, item, same)),
  ),
  defun("seq-difference", [elementsOf, anything, testOr(equal)], (items, other, same) =>
    filterFromEnd(items, (item) => !contains(other, item, same)),
  ),
  defun("seq-set-equal-p", [anything, anything, testOr(equal)], (a, b, same) =>
    bool(includesAll(b, a, same) && includesAll(a, b, same)),
  ),
  defun("seq-group-by", [anything, elementsOf], groupBy),
  defun("seq-sort", [anything, anything], sortedCopy),
  defun("seq-sort-by", [anything, anything, anything], sortedCopyBy),
];
