/** (cl) Sequences, (cl) Lists. Of the keywords only `:test` and `:key` are taken everywhere. */
import type { Definition } from "../../lisp/catalog";
import { findCell, toArray } from "../../lisp/conses";
import { defun } from "../../lisp/define";
import { eql } from "../../lisp/equality";
import { apply, call } from "../../lisp/evaluator";
import { anything, anythingOrNil, properList, rest, type Parameter } from "../../lisp/parameters";
import { sameKind } from "../../lists/same-kind";
import { prin1 } from "../../lisp/printer";
import { elementsOf } from "../../lisp/sequences";
import { unsupported } from "../../lisp/signals";
import { bool, Cons, cons, listFrom, NIL, type Value } from "../../lisp/values";

type Items = readonly Value[];
type Matcher = (item: Value) => boolean;

interface Options {
  key: (item: Value) => Value;
  same: (a: Value, b: Value) => boolean;
  given: Map<string, Value>;
}

const options = (...further: string[]): Parameter<Options> => ({
  rest(pairs) {
    const given = new Map<string, Value>();
    for (let index = 0; index < pairs.length; index += 2) {
      const name = prin1(pairs[index]);
      const isKnown = [":key", ":test", ...further].includes(name) && index + 1 < pairs.length;
      if (!isKnown) unsupported(`the keyword ${name} here`);
      if (!given.has(name)) given.set(name, pairs[index + 1]);
    }
    const [key = NIL, test = NIL] = [given.get(":key"), given.get(":test")];
    return {
      given,
      key: (item) => (key === NIL ? item : apply(key, [item])),
      same: (a, b) => (test === NIL ? eql(a, b) : apply(test, [a, b]) !== NIL),
    };
  },
});

/** A function that looks for an item, with its `-if` and `-if-not` variants. */
function family(name: string, use: (matches: Matcher, sequence: Value) => Value): Definition[] {
  const byPredicate = (suffix: string, wanted: boolean): Definition =>
    defun(`cl-${name}${suffix}`, [anything, anything, options()], (test, sequence, { key }) =>
      use((item) => (apply(test, [key(item)]) !== NIL) === wanted, sequence),
    );
  return [
    defun(`cl-${name}`, [anything, anything, options()], (sought, sequence, { key, same }) =>
      use((item) => same(sought, key(item)), sequence),
    ),
    byPredicate("-if", true),
    byPredicate("-if-not", false),
  ];
}

function without(matches: Matcher, sequence: Value): Value {
  const items = elementsOf(sequence);
  const kept = items.filter((item) => !matches(item));
  return kept.length === items.length ? sequence : sameKind(sequence, kept);
}

const isAmong = (item: Value, items: Items, { key, same }: Options): boolean =>
  items.some((other) => same(key(item), key(other)));

function rowsOf(first: Items, others: Items[]): Value[][] {
  const length = Math.min(first.length, ...others.map((items) => items.length));
  return Array.from({ length }, (_, index) => [first, ...others].map((items) => items[index]));
}

function mapping(
  name: string,
  use: (rows: Value[][], run: (row: Value[]) => Value) => Value,
): Definition {
  return defun(name, [anything, elementsOf, rest(elementsOf)], (callee, first, others) =>
    use(rowsOf(first, others), (row) => apply(callee, row)),
  );
}

function reduce(combine: Value, items: Items, { key, given }: Options): Value {
  const initial = given.get(":initial-value");
  const operands = [...(initial === undefined ? [] : [initial]), ...items.map(key)];
  return operands.length === 0
    ? apply(combine, [])
    : operands.reduce((a, b) => apply(combine, [a, b]));
}

export const clSequences = [
  ...family("remove", without),
  ...family("find", (matches, sequence) => elementsOf(sequence).find(matches) ?? NIL),
  ...family("count", (matches, sequence) => elementsOf(sequence).filter(matches).length),
  ...family("member", (matches, items) => findCell(items, (cell) => matches(cell.car)) ?? NIL),
  ...family("assoc", (matches, alist) => {
    return toArray(alist).find((entry) => entry instanceof Cons && matches(entry.car)) ?? NIL;
  }),
  ...family("position", (matches, sequence) => {
    const index = elementsOf(sequence).findIndex(matches);
    return index < 0 ? NIL : index;
  }),
  mapping("cl-mapcar", (rows, run) => listFrom(rows.map(run))),
  mapping("cl-every", (rows, run) => bool(rows.every((row) => run(row) !== NIL))),
  mapping("cl-notany", (rows, run) => bool(rows.every((row) => run(row) === NIL))),
  mapping("cl-some", (rows, run) =>
    rows.reduce<Value>((found, row) => (found === NIL ? run(row) : found), NIL),
  ),
  defun("cl-reduce", [anything, elementsOf, options(":initial-value")], reduce),
  defun("cl-remove-duplicates", [anything, options()], (sequence, how) => {
    const later = [...elementsOf(sequence)];
    return without(() => isAmong(later.shift() as Value, later, how), sequence);
  }),
  defun("cl-adjoin", [anything, anything, options()], (item, items, how) =>
    isAmong(item, toArray(items), how) ? items : cons(item, items),
  ),
  defun("cl-set-difference", [anything, properList, options()], (items, others, how) =>
    without((item) => isAmong(item, others, how), items),
  ),
  defun("cl-subsetp", [properList, properList, options()], (items, others, how) =>
    bool(items.every((item) => isAmong(item, others, how))),
  ),
  defun("cl-subseq", [anything, anything, anythingOrNil], (...args) => call("seq-subseq", ...args)),
];
