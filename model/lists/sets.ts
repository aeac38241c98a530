/** (elisp) Sets And Lists */
import {
  above,
  anything,
  call,
  Cons,
  defun,
  elementsOf,
  eql,
  equal,
  findCell,
  isList,
  LispString,
  LispVector,
  listFrom,
  NIL,
  policy,
  session,
  toArray,
  wrongType,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { sameKind } from "./same-kind";
import { deleteIf, eq, member, type Test } from "./searching";

/** The predicate that `delete` names when it rejects its argument. */
export const deletionExpects = policy("sequencep");

function deleteEqual(item: Value, sequence: Value): Value {
  if (isList(sequence)) return deleteIf(sequence, (other) => equal(item, other), "list");
  if (!(sequence instanceof LispVector || sequence instanceof LispString)) {
    return wrongType(deletionExpects(), sequence);
  }
  const items = elementsOf(sequence);
  const kept = items.filter((other) => !equal(item, other));
  return kept.length === items.length ? sequence : sameKind(sequence, kept);
}

function remq(item: Value, whole: Value): Value {
  const tail = findCell(whole, (cell) => cell.car !== item) ?? NIL;
  if (member(item, tail, eq) === NIL) return tail;
  return listFrom(toArray(tail).filter((other) => other !== item));
}

function deleteDuplicates(whole: Value): Value {
  // The whole is measured before anything is unlinked.
  call(above("length"), whole);
  const seen: Value[] = [];
  const isRepeated = (item: Value): boolean => {
    session().tick();
    return seen.some((other) => equal(item, other)) || seen.push(item) < 0;
  };
  return deleteIf(whole, isRepeated, "end");
}

const membership = (name: string, same: Test): Definition =>
  defun(name, [anything, anything], (item, whole) => member(item, whole, same));

export const sets = [
  membership("memq", eq),
  membership("memql", eql),
  membership("member", equal),
  defun("delq", [anything, anything], (item, whole) =>
    deleteIf(whole, (other) => other === item, "list"),
  ),
  defun("remq", [anything, anything], remq),
  defun("delete", [anything, anything], deleteEqual),
  defun("remove", [anything, anything], (item, sequence) =>
    deleteEqual(item, sequence instanceof Cons ? listFrom(toArray(sequence)) : sequence),
  ),
  defun("delete-dups", [anything], deleteDuplicates),
];
