/** (elisp) Sequence Functions: the `seq` library. */
import type { Definition } from "../lisp/catalog";
import { defmacro, defun } from "../lisp/define";
import { equal } from "../lisp/equality";
import { apply, call } from "../lisp/evaluator";
import {
  anything,
  anythingOrNil,
  consCell,
  count,
  optional,
  rest,
  type Check,
} from "../lisp/parameters";
import { testOr, type Test } from "../lists/associations";
import { mapSequence } from "./sequences";
import { sameKind } from "../lists/same-kind";
import { sortedBy } from "./sorting";
import { car, cdr } from "../lisp/conses";
import { prin1 } from "../lisp/printer";
import { asString, concatStrings, elementsOf, isList, sliceString } from "../lisp/sequences";
import { session } from "../lisp/session";
import { error } from "../lisp/signals";
import { form } from "../lisp/template";
import { bool, LispString, listFrom, NIL, sym, vec, type Value } from "../lisp/values";
import { above } from "../lisp/kernel";

type Items = readonly Value[];
type Predicate = (item: Value) => boolean;

const predicate: Check<Predicate> = (callee) => (item) => apply(callee, [item]) !== NIL;

function slice(sequence: Value, start: number, end?: number): Value {
  if (sequence instanceof LispString) return sliceString(sequence, start, end);
  return sameKind(sequence, elementsOf(sequence).slice(start, end));
}

const take = (sequence: Value, length: number): Value => slice(sequence, 0, Math.max(length, 0));
const drop = (sequence: Value, length: number): Value =>
  isList(sequence) ? call("nthcdr", length, sequence) : slice(sequence, Math.max(length, 0));

function leadingCount(test: Predicate, sequence: Value): number {
  const items = elementsOf(sequence);
  const end = items.findIndex((item) => !test(item));
  return end < 0 ? items.length : end;
}

function subsequence(sequence: Value, start: number, end?: number): Value {
  if (!isList(sequence)) return call(above("substring"), sequence, start, end ?? NIL);
  const { length } = elementsOf(sequence);
  if (Math.abs(start) > length) error(`Start index out of bounds: ${start}`);
  const [from, to] = [start, end ?? length].map((index) => (index < 0 ? index + length : index));
  if (to < from || to > length) error(`End index out of bounds: ${end}`);
  return slice(sequence, from, to);
}

function concatenate(type: Value, sequences: Items): Value {
  const stray = sequences.find((sequence) => call("sequencep", sequence) === NIL);
  if (stray !== undefined) error(`Cannot convert ${prin1(stray)} into a sequence`);
  if (type === sym("string")) return concatStrings(sequences.map(asString));
  const items = sequences.flatMap(elementsOf);
  if (type === sym("vector")) return vec(items);
  return type === sym("list") ? listFrom(items) : error(`Not a sequence type name: ${prin1(type)}`);
}

function contains(items: Items, item: Value, same: Test): boolean {
  session().tick();
  return items.some((other) => same(item, other));
}

function unique(items: Items, same: Test): Value {
  const kept: Value[] = [];
  for (const item of items) if (!contains(kept, item, same)) kept.push(item);
  return listFrom(kept);
}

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

const sortBy = (keyOf: (item: Value) => Value, lessp: Value, sequence: Value): Value =>
  sameKind(sequence, sortedBy(elementsOf(sequence), keyOf, lessp));

const searching = (name: string, body: (test: Predicate, items: Items) => Value): Definition =>
  defun(name, [predicate, elementsOf], body);

const setOperation = (name: string, body: (a: Items, b: Items, same: Test) => Value): Definition =>
  defun(name, [elementsOf, elementsOf, testOr(equal)], body);

const synonym = (name: string, target: string): Definition =>
  defun(name, [anything], (sequence) => call(target, sequence));

export const seq = [
  synonym("seqp", "sequencep"),
  synonym("seq-length", "length"),
  synonym("seq-copy", "copy-sequence"),
  synonym("seq-reverse", "reverse"),
  defun("seq-elt", [anything, anything], (sequence, index) => call("elt", sequence, index)),
  defun("seq-first", [anything], (sequence) => call("elt", sequence, 0)),
  defun("seq-rest", [anything], (sequence) => drop(sequence, 1)),
  defun("seq-empty-p", [elementsOf], (items) => bool(items.length === 0)),
  defun("seq-take", [anything, count], take),
  defun("seq-drop", [anything, count], drop),
  defun("seq-take-while", [predicate, anything], (test, all) => take(all, leadingCount(test, all))),
  defun("seq-drop-while", [predicate, anything], (test, all) => drop(all, leadingCount(test, all))),
  defun("seq-subseq", [anything, count, optional(count)], subsequence),
  defun("seq-partition", [anything, count], (sequence, size) => {
    const length = size < 1 ? 0 : Math.ceil(elementsOf(sequence).length / size);
    return listFrom(Array.from({ length }, (_, i) => slice(sequence, i * size, (i + 1) * size)));
  }),
  defun("seq-concatenate", [anything, rest(anything)], concatenate),
  defun("seq-into", [anything, anything], (sequence, type) => concatenate(type, [sequence])),

  defun("seq-map", [anything, anything], (mapper, sequence) => call("mapcar", mapper, sequence)),
  defun("seq-do", [anything, anything], (visit, sequence) => call("mapc", visit, sequence)),
  defmacro("seq-doseq", [consCell, rest(anything)], (specification, forms) => {
    return form`(seq-do (lambda (${specification.car}) ${forms}) ${car(cdr(specification))})`;
  }),
  defun("seq-map-indexed", [anything, elementsOf], (mapper, items) =>
    listFrom(items.map((item, index) => apply(mapper, [item, index]))),
  ),
  defun("seq-mapn", [anything, elementsOf, rest(elementsOf)], (mapper, first, others) => {
    const rows = first.map((item, index) => [item, ...others.map((items) => items[index])]);
    const full = rows.slice(0, Math.min(...others.map((items) => items.length)));
    return listFrom(full.map((row) => apply(mapper, row)));
  }),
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
    items.reduce((found, item) => (found === NIL ? apply(test, [item]) : found), NIL),
  ),
  defun("seq-find", [predicate, elementsOf, anythingOrNil], (test, items, fallback) => {
    return items.find(test) ?? fallback;
  }),
  defun("seq-contains-p", [anything, anything, optional(anything)], (sequence, item, same) =>
    call("seq-some", call(above("apply-partially"), same ?? sym("equal"), item), sequence),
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

  defun("seq-uniq", [elementsOf, testOr(equal)], unique),
  setOperation("seq-union", (a, b, same) => unique([...a, ...b], same)),
  setOperation("seq-intersection", (a, b, same) => listFrom(a.filter((x) => contains(b, x, same)))),
  setOperation("seq-difference", (a, b, same) => listFrom(a.filter((x) => !contains(b, x, same)))),
  defun("seq-group-by", [anything, elementsOf], groupBy),
  defun("seq-sort", [anything, anything], (lessp, all) => sortBy((item) => item, lessp, all)),
  defun("seq-sort-by", [anything, anything, anything], (key, lessp, sequence) =>
    sortBy((item) => apply(key, [item]), lessp, sequence),
  ),
];
