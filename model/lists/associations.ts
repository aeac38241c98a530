/** (elisp) Sets And Lists, Association Lists, Property Lists */
import type { Definition } from "../lisp/catalog";
import { car, cdr, findCell, toArray } from "../lisp/conses";
import { defun } from "../lisp/define";
import { eql, equal } from "../lisp/equality";
import { apply } from "../lisp/evaluator";
import {
  anything,
  anythingOrNil,
  defaulted,
  flag,
  symbol,
  type Parameter,
} from "../lisp/parameters";
import { elementsOf, isList } from "../lisp/sequences";
import { session } from "../lisp/session";
import { signal, wrongType } from "../lisp/signals";
import { bool, Cons, cons, list, listFrom, NIL, type Value } from "../lisp/values";
import { getValue, setValue } from "../lisp/variables";
import { nconc } from "./lists";
import { sameKind } from "./same-kind";

export type Test = (a: Value, b: Value) => boolean;

const eq: Test = (a, b) => a === b;

/** An optional Lisp function that compares two values. */
export const testOr = (fallback: Test): Parameter<Test> =>
  defaulted((test) => (test === NIL ? fallback : (a, b) => apply(test, [a, b]) !== NIL));

/** Like `findCell`, but a dotted list is blamed as a whole. */
function search(whole: Value, test: (item: Value) => boolean): Value {
  const found = findCell(whole, (cell) => {
    return test(cell.car) || (!isList(cell.cdr) && wrongType("listp", whole));
  });
  return found ?? NIL;
}

const member = (item: Value, whole: Value, same: Test): Value =>
  search(whole, (candidate) => same(item, candidate));

const assoc = (key: Value, alist: Value, same: Test, part = car): Value =>
  car(search(alist, (entry) => entry instanceof Cons && same(part(entry), key)));

/** Unlinks the cells whose element passes the test. */
export function deleteIf(whole: Value, doomed: (item: Value) => boolean): Value {
  const head = cons(NIL, whole);
  let kept = head;
  findCell(whole, (cell) => {
    if (doomed(cell.car)) kept.cdr = cell.cdr;
    else kept = cell;
    // A dotted list is blamed as it stands by then.
    return !isList(cell.cdr) && wrongType("listp", head.cdr);
  });
  return head.cdr;
}

const deleteEntries = (key: Value, alist: Value, same: Test, part = car): Value =>
  deleteIf(alist, (entry) => entry instanceof Cons && same(part(entry), key));

function remove(item: Value, sequence: Value, same: Test): Value {
  const items = elementsOf(sequence);
  const kept = items.filter((candidate) => !same(item, candidate));
  return kept.length === items.length ? sequence : sameKind(sequence, kept);
}

/** The cell that holds the key, or else what ends the property list. */
function plistTail(plist: Value, key: Value, same: Test): [found: boolean, tail: Value] {
  const seen = new Set<Value>();
  let tail = plist;
  for (; tail instanceof Cons && !seen.has(tail); tail = tail.cdr.cdr) {
    if (same(tail.car, key)) return [true, tail];
    if (!(tail.cdr instanceof Cons)) break;
    seen.add(tail);
  }
  return [false, tail];
}

export function plistGet(plist: Value, key: Value, same = eq): Value {
  const [found, tail] = plistTail(plist, key, same);
  return found && cdr(tail) instanceof Cons ? car(cdr(tail)) : NIL;
}

function plistPut(plist: Value, key: Value, value: Value, same = eq): Value {
  const [found, tail] = plistTail(plist, key, same);
  if (tail === NIL) return nconc([plist, list(key, value)]);
  if (!(tail instanceof Cons && tail.cdr instanceof Cons)) return wrongType("plistp", plist);
  if (!found) signal("circular-list", plist);
  tail.cdr.car = value;
  return plist;
}

function plistMember(plist: Value, key: Value, same = eq): Value {
  const [found, tail] = plistTail(plist, key, same);
  if (found) return tail;
  const ends = tail === NIL || (tail instanceof Cons && tail.cdr === NIL);
  return ends ? NIL : wrongType("plistp", plist);
}

export const propertyListsWithoutPredicates = [
  defun("plist-get", [anything, anything], plistGet),
  defun("plist-put", [anything, anything, anything], plistPut),
  defun("plist-member", [anything, anything], plistMember),
];

const binary = (name: string, body: (a: Value, b: Value) => Value): Definition =>
  defun(name, [anything, anything], body);

export const associations = [
  binary("memq", (item, whole) => member(item, whole, eq)),
  binary("memql", (item, whole) => member(item, whole, eql)),
  binary("member", (item, whole) => member(item, whole, equal)),
  binary("delq", (item, whole) => deleteIf(whole, (other) => other === item)),
  binary("remq", (item, whole) => {
    const tail = findCell(whole, (cell) => cell.car !== item) ?? NIL;
    return member(item, tail, eq) === NIL ? tail : remove(item, tail, eq);
  }),
  binary("remove", (item, sequence) => remove(item, sequence, equal)),
  binary("delete", (item, sequence) =>
    sequence instanceof Cons
      ? deleteIf(sequence, (other) => equal(item, other))
      : remove(item, sequence, equal),
  ),
  defun("delete-dups", [anything], (whole) => {
    const seen: Value[] = [];
    return deleteIf(whole, (item) => {
      session().tick();
      return seen.some((other) => equal(item, other)) || seen.push(item) < 0;
    });
  }),
  defun("add-to-list", [symbol, anything, flag, testOr(equal)], (variable, item, atEnd, same) => {
    const old = getValue(variable);
    if (member(item, old, same) !== NIL) return old;
    setValue(variable, atEnd ? listFrom([...toArray(old), item]) : cons(item, old));
    return getValue(variable);
  }),

  binary("assq", (key, alist) => assoc(key, alist, eq)),
  defun("assoc", [anything, anything, testOr(equal)], assoc),
  binary("rassq", (value, alist) => assoc(value, alist, eq, cdr)),
  binary("rassoc", (value, alist) => assoc(value, alist, equal, cdr)),
  defun(
    "alist-get",
    [anything, anything, anythingOrNil, flag, testOr(eq)],
    (key, alist, fallback, _remove, same) => {
      const entry = assoc(key, alist, same);
      return entry === NIL ? fallback : cdr(entry);
    },
  ),
  defun(
    "assoc-default",
    [anything, anything, testOr(equal), anythingOrNil],
    (key, alist, same, fallback) => {
      const tail = search(alist, (entry) => same(entry instanceof Cons ? entry.car : entry, key));
      if (!(tail instanceof Cons)) return NIL;
      return tail.car instanceof Cons ? tail.car.cdr : fallback;
    },
  ),
  defun("copy-alist", [anything], (alist) =>
    listFrom(toArray(alist).map((e) => (e instanceof Cons ? cons(e.car, e.cdr) : e))),
  ),
  binary("assq-delete-all", (key, alist) => deleteEntries(key, alist, eq)),
  binary("rassq-delete-all", (value, alist) => deleteEntries(value, alist, eq, cdr)),
  defun("assoc-delete-all", [anything, anything, testOr(equal)], deleteEntries),

  defun("plistp", [anything], (value) => bool(plistTail(value, NIL, () => false)[1] === NIL)),
  defun("plist-get", [anything, anything, testOr(eq)], plistGet),
  defun("plist-put", [anything, anything, anything, testOr(eq)], plistPut),
  defun("plist-member", [anything, anything, testOr(eq)], plistMember),
];
