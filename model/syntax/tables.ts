/** (elisp) Syntax Table Functions */
import type { Buffer } from "../buffers/buffer";
import { currentBuffer, withBuffer } from "../buffers/buffer-list";
import {
  anything,
  apply,
  cdr,
  character,
  charsOf,
  CharTable,
  Cons,
  currentSyntaxClass,
  defmacro,
  defpredicate,
  defun,
  defunmodelled,
  form,
  MAX_CHAR,
  NIL,
  optional,
  position,
  primitive,
  rest,
  satisfying,
  sessionState,
  standardSyntaxClass,
  sym,
  text,
  textOf,
  unwindProtect,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { charTable } from "../sequences/char-tables";
import { standardSyntaxRanges } from "../lisp/standard-syntax";
import { designatorOf, parseDescriptor } from "./descriptors";
import { afterCloning } from "../buffers/extension-points";

const SUBTYPE = sym("syntax-table");

/** Most sessions never ask for a table, so the standard one is built when one first does. */
const tables = sessionState(() => ({
  standard: undefined as CharTable | undefined,
  installed: new Map<Buffer, CharTable>(),
}));

function buildStandardTable(): CharTable {
  const table = new CharTable(SUBTYPE);
  table.setRange(0, MAX_CHAR, parseDescriptor("w"));
  for (const { from, to, designator, partner } of standardSyntaxRanges()) {
    table.setRange(from, to, parseDescriptor(designator + textOf(partner ? [partner] : [])));
  }
  return table;
}

const isSyntaxTable = (value: Value): value is CharTable =>
  value instanceof CharTable && value.subtype === SUBTYPE;

export const syntaxTable = satisfying("syntax-table-p", isSyntaxTable);

export const standardSyntaxTable = (): CharTable => (tables().standard ??= buildStandardTable());

export const currentSyntaxTable = (): CharTable =>
  tables().installed.get(currentBuffer()) ?? standardSyntaxTable();

export function setSyntaxTable(table: CharTable): CharTable {
  tables().installed.set(currentBuffer(), table);
  return table;
}

export const useStandardSyntaxTable = (): void => void tables().installed.delete(currentBuffer());

/** A child of the standard table. Each key lists the characters that get its descriptor. */
export function makeSyntaxTable(
  entries: Record<string, string>,
  parent = standardSyntaxTable(),
): CharTable {
  const table = Object.assign(new CharTable(SUBTYPE), { parent });
  for (const [members, descriptor] of Object.entries(entries)) {
    for (const char of charsOf(members)) table.set(char, parseDescriptor(descriptor));
  }
  return table;
}

export function classOf(char: number): string {
  const { standard, installed } = tables();
  const table = installed.get(currentBuffer()) ?? standard;
  return table ? designatorOf(table.get(char)) : standardSyntaxClass(char);
}

/** The raw descriptor of the character after a position; nil at the edge of the accessible text. */
export function syntaxAfter(at: number): Value {
  const char = currentBuffer().charAfter(at);
  return char === undefined ? NIL : currentSyntaxTable().get(char);
}

function modifyEntry(chars: Value, descriptor: Value, table = currentSyntaxTable()): Value {
  const [from, to] = chars instanceof Cons ? [chars.car, chars.cdr] : [chars, chars];
  table.setRange(character(from), character(to), parseDescriptor(text(descriptor)));
  return NIL;
}

const withTable = primitive("with-syntax-table", [syntaxTable, anything], (table, body) => {
  const [buffer, saved] = [currentBuffer(), currentSyntaxTable()];
  setSyntaxTable(table);
  return unwindProtect(
    () => apply(body, []),
    () => withBuffer(buffer, () => setSyntaxTable(saved)),
  );
});

export const syntaxTables: Definition[] = [
  afterCloning.add((base, clone) => {
    const table = tables().installed.get(base);
    if (table) tables().installed.set(clone, table);
  }),
  currentSyntaxClass.add(classOf),
  defunmodelled("parse-sexp-lookup-properties"),
  defunmodelled("comment-end-can-be-escaped", { local: "when-set" }),
  defpredicate("syntax-table-p", isSyntaxTable),
  defun("standard-syntax-table", [], standardSyntaxTable),
  defun("syntax-table", [], currentSyntaxTable),
  defun("set-syntax-table", [syntaxTable], setSyntaxTable),
  defun("make-syntax-table", [optional(charTable)], (parent) => makeSyntaxTable({}, parent)),
  defun("copy-syntax-table", [optional(syntaxTable)], (table = standardSyntaxTable()) =>
    Object.assign(table.copy(), { parent: table.parent ?? standardSyntaxTable() }),
  ),
  defun("modify-syntax-entry", [anything, anything, optional(syntaxTable)], modifyEntry),
  defun("char-syntax", [character], (char) => classOf(char).charCodeAt(0)),
  defun("matching-paren", [character], (char) =>
    "()".includes(classOf(char)) ? cdr(currentSyntaxTable().get(char)) : NIL,
  ),
  defun("syntax-after", [position], syntaxAfter),
  defmacro(
    "with-syntax-table",
    [anything, rest(anything)],
    (table, body) => form`(funcall ${withTable} ${table} (lambda () (progn ${body})))`,
  ),
];
