/** (elisp) Sets And Lists: the walks that sets and association lists share. */
import {
  apply,
  cons,
  defaulted,
  findCell,
  isList,
  NIL,
  wrongType,
  type Parameter,
  type Value,
} from "../lisp/kernel";

export type Test = (a: Value, b: Value) => boolean;

export const eq: Test = (a, b) => a === b;

/** An optional Lisp function that compares two values. */
export const testOr = (fallback: Test): Parameter<Test> =>
  defaulted((test) => (test === NIL ? fallback : (a, b) => apply(test, [a, b]) !== NIL));

/** The tail from the first element that passes the test. A dotted list is blamed as a whole. */
export function search(whole: Value, test: (item: Value) => boolean): Value {
  const found = findCell(whole, (cell) => {
    return test(cell.car) || (!isList(cell.cdr) && wrongType("listp", whole));
  });
  return found ?? NIL;
}

export const member = (item: Value, whole: Value, same: Test): Value =>
  search(whole, (candidate) => same(item, candidate));

/** Unlinks the cells whose element passes the test. `blamed` is what a dotted list's error names. */
export function deleteIf(
  whole: Value,
  doomed: (item: Value) => boolean,
  blamed: "list" | "end",
): Value {
  const head = cons(NIL, whole);
  let kept = head;
  findCell(whole, (cell) => {
    if (doomed(cell.car)) kept.cdr = cell.cdr;
    else kept = cell;
    return blamed === "list" && !isList(cell.cdr) && wrongType("listp", head.cdr);
  });
  return head.cdr;
}
