/** (elisp) Creating Hash, Hash Access, Other Hash */
import { defpredicate, defun } from "../lisp/define";
import { apply } from "../lisp/evaluator";
import { HashTable, keyTestNamed } from "../lisp/hash-table";
import { anything, anythingOrNil, instanceOf, isFixnum, rest } from "../lisp/parameters";
import { errorAbout } from "../lisp/signals";
import { NIL, sym, T, type Value } from "../lisp/values";

export const hashTable = instanceOf("hash-table-p", HashTable);

const IGNORED_KEYWORDS = [":purecopy", ":rehash-size", ":rehash-threshold"];
const WEAKNESSES: Value[] = ["nil", "key", "value", "key-or-value", "key-and-value"].map(sym);

/** A keyword counts wherever it first stands before a value. What is left over is an error. */
function makeHashTable(args: Value[]): Value {
  const unused = new Set(args.keys());
  const option = (keyword: string): Value | undefined => {
    const at = [...unused].find((index) => args[index] === sym(keyword) && index + 1 < args.length);
    if (at === undefined) return undefined;
    unused.delete(at);
    unused.delete(at + 1);
    return args[at + 1];
  };
  const test = option(":test") ?? sym("eql");
  keyTestNamed(test);
  const size = option(":size") ?? NIL;
  if (size !== NIL && !(isFixnum(size) && size >= 0)) errorAbout("Invalid hash table size", size);
  const given = option(":weakness") ?? NIL;
  const weakness = given === T ? sym("key-and-value") : given;
  if (!WEAKNESSES.includes(weakness)) errorAbout("Invalid hash table weakness", weakness);
  IGNORED_KEYWORDS.forEach(option);
  for (const index of unused) errorAbout("Invalid argument list", args[index]);
  return new HashTable(test, weakness, size === NIL ? undefined : Number(size));
}

export const hashTableAccess = [
  defpredicate("hash-table-p", (value) => value instanceof HashTable),
  defun("make-hash-table", [rest(anything)], makeHashTable),
  defun("hash-table-count", [hashTable], (table) => table.count),
  defun("hash-table-size", [hashTable], (table) => table.size),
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
  defun("copy-hash-table", [hashTable], (table) => table.copy()),
];
