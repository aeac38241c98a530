/** (elisp) Char-Tables */
import { CharTable, type CharRange } from "../lisp/char-table";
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
import { error, signal, unsupported } from "../lisp/signals";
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

/** The table's runs, with its default value in the gaps. */
function filledRanges({ ranges, defaultValue }: CharTable): readonly CharRange[] {
  const filled = new CharTable(NIL, defaultValue);
  for (const { from, to, value } of ranges) filled.setRange(from, to, value);
  return filled.ranges;
}

/** Emacs skips values of a grandparent, and a parent's run that an own run would continue. */
function visibleRanges(table: CharTable): readonly CharRange[] {
  const { parent } = table;
  const own = filledRanges(table);
  if (!parent) return own;
  const gaps = new CharTable(NIL);
  for (const { from, to, value } of filledRanges(parent)) gaps.setRange(from, to, value);
  for (const { from, to } of own) gaps.setRange(from, to, NIL);
  if (parent.parent || own.some(({ from, value }) => from > 0 && gaps.get(from - 1) === value)) {
    unsupported("mapping over such a chain of char-tables");
  }
  return [...own, ...gaps.ranges].sort((a, b) => a.from - b.from);
}

/** Every range is passed in the same cons, which goes on to the end of the table. */
function mapCharTable(visit: Value, table: CharTable): Value {
  const key = cons(NIL, NIL);
  for (const { from, to, value } of visibleRanges(table)) {
    [key.car, key.cdr] = [from, to];
    apply(visit, [from === to ? from : key, value]);
    if (to < MAX_CHAR) [key.car, key.cdr] = [to + 1, MAX_CHAR];
  }
  return NIL;
}

export function fillCharTable(table: CharTable, value: Value): void {
  // Emacs would go on answering with the old values for ASCII.
  if (table.ranges[0]?.from < 128) unsupported("filling a char-table that has values for ASCII");
  table.setRange(0, MAX_CHAR, value);
  table.defaultValue = value;
}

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
  defun("char-table-range", [charTable, anything], (table, range) => {
    if (range === NIL) return table.defaultValue;
    const [first] = rangeOf(range, "char-table-range");
    return range instanceof Cons ? table.getUninherited(first) : table.get(first);
  }),
  defun("set-char-table-range", [charTable, anything, anything], (table, range, value) => {
    if (range === NIL) table.defaultValue = value;
    else if (range === T) table.setRange(0, MAX_CHAR, value);
    else table.setRange(...rangeOf(range, "set-char-table-range"), value);
    return value;
  }),
  defun("map-char-table", [anything, charTable], mapCharTable),
];
