/** (elisp) Case Tables. They stand here because each buffer has one. */
import {
  above,
  anything,
  call,
  caseTableInUse,
  character,
  characterProperty,
  CharTable,
  defmacro,
  defpredicate,
  defproperty,
  defun,
  defvar,
  inStandardCase,
  NIL,
  orRefused,
  rest,
  satisfying,
  sessionState,
  str,
  sym,
  textOf,
  unwindProtect,
  type Definition,
  type Value,
} from "../lisp/kernel";
import type { Buffer } from "../buffers/buffer";
import { currentBuffer, liveBuffers } from "../buffers/buffer-list";
import { wrapping } from "../control/wrappers";

const SUBTYPE = sym("case-table");
const END_OF_CASED_CHARACTERS = 0x20000;
const RECORDED = (["downTable", "upTable", "canonicalTable", "equivalenceTable"] as const).map(
  characterProperty,
);

function tableOf(end: number, entryOf: (char: number) => number | undefined): CharTable {
  const table = Object.assign(new CharTable(SUBTYPE), { extraSlots: [NIL, NIL, NIL] });
  for (let char = 0; char < end; char++) {
    const entry = entryOf(char);
    if (entry !== undefined) table.set(char, entry);
  }
  return table;
}

const emptyTable = (): CharTable => tableOf(0, () => undefined);

function recordedTable(): CharTable {
  const [down, ...others] = RECORDED.map((offsetOf) =>
    tableOf(END_OF_CASED_CHARACTERS, (char) =>
      offsetOf(char) ? char + Number(offsetOf(char)) : undefined,
    ),
  );
  return Object.assign(down, { extraSlots: others });
}

function asciiTable(): CharTable {
  const table = tableOf(128, (char) => inStandardCase(char, "down"));
  table.extraSlots[0] = tableOf(128, (char) => inStandardCase(char, "up"));
  return table;
}

const tables = sessionState(() => ({
  standard: undefined as CharTable | undefined,
  ofBuffers: new Map<Buffer, CharTable>(),
}));

const standardTable = (): CharTable => (tables().standard ??= recordedTable());

function tableInUse(): CharTable | undefined {
  const { standard, ofBuffers } = tables();
  return ofBuffers.size > 0 ? (ofBuffers.get(currentBuffer()) ?? standard) : standard;
}

function isCaseTable(value: Value): value is CharTable {
  if (!(value instanceof CharTable) || value.subtype !== SUBTYPE) return false;
  const [, canonical, equivalences] = value.extraSlots;
  const areTables = value.extraSlots.every((slot) => slot === NIL || slot instanceof CharTable);
  return areTables && (canonical !== NIL || equivalences === NIL);
}

const caseTable = satisfying("case-table-p", isCaseTable);

function entriesOf({ ranges }: CharTable): [char: number, entry: number][] {
  return ranges.flatMap(({ from, to, value }) =>
    typeof value === "number"
      ? Array.from({ length: to - from + 1 }, (_, at): [number, number] => [from + at, value])
      : [],
  );
}

/** Links the characters that have the same entry into a ring, which starts at that entry. */
function ringsOf(table: CharTable): CharTable {
  const [rings, entries] = [emptyTable(), entriesOf(table)];
  for (const [char] of entries) rings.set(char, char);
  for (const [char, entry] of entries) {
    const next = rings.get(entry);
    rings.set(entry, char);
    rings.set(char, next);
  }
  return rings;
}

function upTableOf(table: CharTable): CharTable {
  if (table.extraSlots[0] === NIL) table.extraSlots[0] = ringsOf(table);
  return table.extraSlots[0] as CharTable;
}

function canonicalTableOf(down: CharTable): CharTable {
  const [canonical, up] = [emptyTable(), upTableOf(down)];
  for (const [char, lower] of entriesOf(down)) {
    const upper = up.get(lower);
    if (typeof upper === "number") canonical.set(char, down.get(upper));
  }
  return canonical;
}

/** Fills in the extra slots that are nil. */
function completed(table: CharTable): CharTable {
  const slots = table.extraSlots;
  upTableOf(table);
  if (slots[1] === NIL) slots[1] = canonicalTableOf(table);
  if (slots[2] === NIL) slots[2] = ringsOf(slots[1] as CharTable);
  return table;
}

function install(table: CharTable): CharTable {
  tables().ofBuffers.set(currentBuffer(), completed(table));
  return table;
}

function setStandardTable(table: CharTable): Value {
  const { ofBuffers } = tables();
  for (const buffer of liveBuffers())
    ofBuffers.set(buffer, ofBuffers.get(buffer) ?? standardTable());
  return (tables().standard = completed(table));
}

/** A change of major mode goes back to the standard table. */
export const resetCaseTable = (): void => void tables().ofBuffers.delete(currentBuffer());

const withCaseTable = wrapping("with-case-table", (body, table) => {
  const [buffer, old] = [currentBuffer(), tableInUse()];
  const { ofBuffers } = tables();
  install(caseTable(table));
  return unwindProtect(
    body,
    () => void (old ? ofBuffers.set(buffer, old) : ofBuffers.delete(buffer)),
  );
});

function setCase(
  table: CharTable,
  char: number,
  lower: number,
  upper: number,
  syntax: Value,
): Value {
  table.set(char, lower);
  upTableOf(table).set(char, upper);
  table.extraSlots.fill(NIL, 1);
  return call(above("modify-syntax-entry"), char, syntax, call(above("standard-syntax-table")));
}

function copyTable(table: CharTable): CharTable {
  const [up] = table.extraSlots;
  return Object.assign(table.copy(), {
    extraSlots: [up instanceof CharTable ? up.copy() : NIL, NIL, NIL],
  });
}

const charToEdit = orRefused(character);
const tableToEdit = orRefused(caseTable);

export const caseTables: Definition[] = [
  caseTableInUse.add(tableInUse),
  defproperty("case-table", "char-table-extra-slots", 3),
  defvar("ascii-case-table", asciiTable),
  defpredicate("case-table-p", isCaseTable),
  defun("standard-case-table", [], standardTable),
  defun("current-case-table", [], () => tableInUse() ?? standardTable()),
  defun("set-case-table", [caseTable], install),
  defun("set-standard-case-table", [caseTable], setStandardTable),
  defun("copy-case-table", [tableToEdit], copyTable),
  defmacro("with-case-table", [anything, rest(anything)], (table, body) =>
    withCaseTable(body, table),
  ),
  defun("set-case-syntax", [charToEdit, anything, tableToEdit], (char, syntax, table) =>
    setCase(table, char, char, char, syntax),
  ),
  defun("set-case-syntax-pair", [charToEdit, charToEdit, tableToEdit], (upper, lower, table) => {
    setCase(table, upper, lower, upper, str("w"));
    return setCase(table, lower, lower, upper, str("w"));
  }),
  defun("set-case-syntax-delims", [charToEdit, charToEdit, tableToEdit], (left, right, table) => {
    setCase(table, left, left, left, str(`(${textOf([right])}`));
    return setCase(table, right, right, right, str(`)${textOf([left])}`));
  }),
];
