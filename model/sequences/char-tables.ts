/** (elisp) Char-Tables */
import { CharTable } from "../lisp/char-table";
import { defpredicate, defproperty, defun } from "../lisp/define";
import { apply } from "../lisp/evaluator";
import {
  anything,
  anythingOrNil,
  character,
  fixnum,
  instanceOf,
  naturalNumber,
  symbol,
} from "../lisp/parameters";
import { error, signal } from "../lisp/signals";
import { getProperty } from "../lisp/symbol-properties";
import { Cons, cons, isCharacter, MAX_CHAR, NIL, T, type Value } from "../lisp/values";

export const charTable = instanceOf("char-table-p", CharTable);

const MAX_EXTRA_SLOTS = 10;

function rangeOf(range: Value, caller: string): [from: number, to: number] {
  if (range instanceof Cons) return [character(range.car), character(range.cdr)];
  return isCharacter(range) ? [range, range] : error(`Invalid RANGE argument to ‘${caller}’`);
}

const slotIndex = (table: CharTable, index: number): number =>
  index in table.extraSlots ? index : signal("args-out-of-range", table, index);

export const charTables = [
  ...["keymap", "syntax-table"].map((subtype) => defproperty(subtype, "char-table-extra-slots", 0)),
  defpredicate("char-table-p", (value) => value instanceof CharTable),
  defun("make-char-table", [symbol, anythingOrNil], (subtype, initial) => {
    const wanted = getProperty(subtype, "char-table-extra-slots");
    const slots = wanted === NIL ? 0 : naturalNumber(wanted);
    if (slots > MAX_EXTRA_SLOTS) signal("args-out-of-range", wanted, NIL);
    const table = new CharTable(subtype, initial);
    table.extraSlots = new Array<Value>(slots).fill(initial);
    return table;
  }),
  defun("char-table-subtype", [charTable], (table) => table.subtype),
  defun("char-table-parent", [charTable], (table) => table.parent ?? NIL),
  defun("set-char-table-parent", [charTable, anything], (table, value) => {
    const parent = value === NIL ? undefined : charTable(value);
    for (let ancestor = parent; ancestor; ancestor = ancestor.parent) {
      if (ancestor === table) error("Attempt to make a chartable be its own parent");
    }
    table.parent = parent;
    return value;
  }),
  defun("char-table-extra-slot", [charTable, fixnum], (t, i) => t.extraSlots[slotIndex(t, i)]),
  defun("set-char-table-extra-slot", [charTable, fixnum, anything], (table, index, value) => {
    return (table.extraSlots[slotIndex(table, index)] = value);
  }),
  defun("char-table-range", [charTable, anything], (table, range) =>
    range === NIL ? table.defaultValue : table.get(rangeOf(range, "char-table-range")[0]),
  ),
  defun("set-char-table-range", [charTable, anything, anything], (table, range, value) => {
    if (range === NIL) table.defaultValue = value;
    else if (range === T) table.setRange(0, MAX_CHAR, value);
    else table.setRange(...rangeOf(range, "set-char-table-range"), value);
    return value;
  }),
  defun("map-char-table", [anything, charTable], (visit, table) => {
    for (const { from, to, value } of table.ranges) {
      apply(visit, [from === to ? from : cons(from, to), value]);
    }
    return NIL;
  }),
];
