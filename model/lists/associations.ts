/** (elisp) Association Lists */
import {
  anything,
  anythingOrNil,
  car,
  cdr,
  Cons,
  cons,
  defun,
  elementsToCopy,
  equal,
  findCell,
  flag,
  listFrom,
  NIL,
  type Value,
} from "../lisp/kernel";
import { deleteIf, eq, search, testOr, type Test } from "./searching";

const assoc = (key: Value, alist: Value, same: Test, part = car): Value =>
  car(search(alist, (entry) => entry instanceof Cons && same(part(entry), key)));

const deleteEntries = (key: Value, alist: Value, same: Test, part = car): Value =>
  deleteIf(alist, (entry) => entry instanceof Cons && same(part(entry), key), "end");

function assocDefault(key: Value, alist: Value, same: Test, fallback: Value): Value {
  const found = findCell(alist, ({ car: entry }) =>
    same(entry instanceof Cons ? entry.car : entry, key),
  );
  if (!found) return NIL;
  return found.car instanceof Cons ? found.car.cdr : fallback;
}

export const copyAssociations = (entries: readonly Value[]): Value =>
  listFrom(entries.map((entry) => (entry instanceof Cons ? cons(entry.car, entry.cdr) : entry)));

export const associations = [
  defun("assq", [anything, anything], (key, alist) => assoc(key, alist, eq)),
  defun("assoc", [anything, anything, testOr(equal)], assoc),
  defun("rassq", [anything, anything], (value, alist) => assoc(value, alist, eq, cdr)),
  defun("rassoc", [anything, anything], (value, alist) => assoc(value, alist, equal, cdr)),
  defun(
    "alist-get",
    [anything, anything, anythingOrNil, flag, testOr(eq)],
    (key, alist, fallback, _remove, same) => {
      const entry = assoc(key, alist, same);
      return entry === NIL ? fallback : cdr(entry);
    },
  ),
  defun("assoc-default", [anything, anything, testOr(equal), anythingOrNil], assocDefault),
  defun("copy-alist", [elementsToCopy], copyAssociations),
  defun("assq-delete-all", [anything, anything], (key, alist) => deleteEntries(key, alist, eq)),
  defun("rassq-delete-all", [anything, anything], (value, alist) =>
    deleteEntries(value, alist, eq, cdr),
  ),
  defun("assoc-delete-all", [anything, anything, testOr(equal)], deleteEntries),
];
