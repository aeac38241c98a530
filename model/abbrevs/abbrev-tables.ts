/** (elisp) Abbrev Table Properties: as much of abbrev tables as major modes set up. */
import {
  anything,
  defaulted,
  defpredicate,
  defun,
  defvar,
  instanceOf,
  LispObject,
  NIL,
  properList,
  sessionState,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";

class AbbrevTable extends LispObject {
  readonly typeName = "obarray";
  readonly properties = new Map<Value, Value>();

  print(): string {
    return unsupported("printing an abbrev table");
  }
}

export const abbrevTable = instanceOf("obarrayp", AbbrevTable);

function makeAbbrevTable(plist: Value[]): AbbrevTable {
  const table = new AbbrevTable();
  for (let at = 0; at < plist.length; at += 2)
    table.properties.set(plist[at], plist[at + 1] ?? NIL);
  return table;
}

const fundamentalTable = sessionState(() => new AbbrevTable());

export const abbrevTables: Definition[] = [
  defvar("fundamental-mode-abbrev-table", fundamentalTable),
  defvar("local-abbrev-table", fundamentalTable, { local: "when-set" }),
  defun("make-abbrev-table", [defaulted(properList)], makeAbbrevTable),
  defpredicate("abbrev-table-p", (value) => value instanceof AbbrevTable),
  defun(
    "abbrev-table-get",
    [abbrevTable, anything],
    (table, name) => table.properties.get(name) ?? NIL,
  ),
];
