/** (elisp) Property Lists */
import {
  anything,
  bool,
  Cons,
  CycleDetector,
  defun,
  equal,
  list,
  NIL,
  signal,
  wrongType,
  type Value,
} from "../lisp/kernel";
import { nconc } from "./lists";
import { eq, testOr, type Test } from "./searching";

type Outcome = "found" | "missing" | "circular";

/** Stops at the first name that passes the test, or else at whatever ends the pairs. */
function findName(plist: Value, test: (cell: Cons) => boolean): [Outcome, tail: Value] {
  const cycle = new CycleDetector(plist);
  let tail = plist;
  while (tail instanceof Cons) {
    if (test(tail)) return ["found", tail];
    if (!(tail.cdr instanceof Cons)) break;
    tail = tail.cdr.cdr;
    if (cycle.closesAt(tail)) return ["circular", tail];
  }
  return ["missing", tail];
}

const findPair = (plist: Value, key: Value, same: Test): [Outcome, tail: Value] =>
  findName(plist, (cell) => cell.cdr instanceof Cons && same(cell.car, key));

const valueCell = (pair: Value): Cons => (pair as Cons).cdr as Cons;

export function plistGet(plist: Value, key: Value, same = eq): Value {
  const [outcome, tail] = findPair(plist, key, same);
  return outcome === "found" ? valueCell(tail).car : NIL;
}

function plistPut(plist: Value, key: Value, value: Value, same = eq): Value {
  const [outcome, tail] = findPair(plist, key, same);
  if (outcome === "circular") signal("circular-list", tail);
  if (outcome === "missing") {
    return tail === NIL ? nconc([plist, list(key, value)]) : wrongType("plistp", plist);
  }
  valueCell(tail).car = value;
  return plist;
}

export function plistMember(plist: Value, key: Value, same = eq): Value {
  const [outcome, tail] = findName(plist, (cell) => same(cell.car, key));
  if (outcome === "circular") signal("circular-list", tail);
  if (outcome === "found") return tail;
  const ends = tail === NIL || (tail instanceof Cons && tail.cdr === NIL);
  return ends ? NIL : wrongType("plistp", plist);
}

export const propertyLists = [
  defun("plistp", [anything], (value) => bool(findName(value, () => false)[1] === NIL)),
  defun("plist-get", [anything, anything, testOr(eq)], plistGet),
  defun("plist-put", [anything, anything, anything, testOr(eq)], plistPut),
  defun("plist-member", [anything, anything, testOr(eq)], plistMember),
  defun("lax-plist-get", [anything, anything], (plist, key) => plistGet(plist, key, equal)),
  defun("lax-plist-put", [anything, anything, anything], (plist, key, value) =>
    plistPut(plist, key, value, equal),
  ),
];
