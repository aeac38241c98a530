/** (elisp) Hash Tables */
import { defpredicate, defun } from "../lisp/define";
import { apply } from "../lisp/evaluator";
import { HashTable } from "../lisp/hash-table";
import { anything, anythingOrNil, instanceOf, rest } from "../lisp/parameters";
import { signal } from "../lisp/signals";
import { LispSymbol, NIL, str, sym, T, type Value } from "../lisp/values";

export const hashTable = instanceOf("hash-table-p", HashTable);

const KEYWORDS = [":test", ":size", ":weakness", ":rehash-size", ":rehash-threshold", ":purecopy"];
const WEAKNESSES = ["nil", "key", "value", "key-or-value", "key-and-value"];

const isOneOf = (names: string[], value: Value): boolean =>
  value instanceof LispSymbol && names.includes(value.name);

function makeHashTable(args: Value[]): Value {
  const options = new Map<Value, Value>();
  for (let index = 0; index < args.length; index += 2) {
    if (!isOneOf(KEYWORDS, args[index]) || index + 1 === args.length) {
      signal("error", str("Invalid argument list"), args[index]);
    }
    options.set(args[index], args[index + 1]);
  }
  const [test, size = NIL, given = NIL] = KEYWORDS.map((name) => options.get(sym(name)));
  const weakness = given === T ? sym("key-and-value") : given;
  if (size !== NIL && !(typeof size === "number" && size >= 0)) {
    signal("error", str("Invalid hash table size"), size);
  }
  if (!isOneOf(WEAKNESSES, weakness)) signal("error", str("Invalid hash table weakness"), weakness);
  return new HashTable(test, weakness, size === NIL ? undefined : Number(size));
}

export const hashTableAccess = [
  defpredicate("hash-table-p", (value) => value instanceof HashTable),
  defun("make-hash-table", [rest(anything)], makeHashTable),
  defun("hash-table-count", [hashTable], (table) => table.count),
  defun("hash-table-test", [hashTable], (table) => table.test),
  defun("hash-table-weakness", [hashTable], (table) => table.weakness),
  defun("gethash", [anything, hashTable, anythingOrNil], (key, table, fallback) => {
    return table.find(key)?.[1] ?? fallback;
  }),
  defun("puthash", [anything, anything, hashTable], (key, value, table) => {
    table.put(key, value);
    return value;
  }),
  defun("remhash", [anything, hashTable], (key, table) => {
    table.remove(key);
    return NIL;
  }),
  defun("clrhash", [hashTable], (table) => {
    table.clear();
    return table;
  }),
  defun("maphash", [anything, hashTable], (visit, table) => {
    for (const entry of table.slots) if (entry) apply(visit, [...entry]);
    return NIL;
  }),
  defun("copy-hash-table", [hashTable], ({ test, weakness, initialSize, entries }) => {
    const copy = new HashTable(test, weakness, initialSize);
    for (const entry of entries) copy.put(...entry);
    return copy;
  }),
];
