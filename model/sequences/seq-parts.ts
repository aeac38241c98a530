/** (elisp) Sequence Functions: what the `seq` library does to take sequences apart and join them. */
import {
  above,
  anything,
  apply,
  asString,
  bool,
  call,
  car,
  cdr,
  concatStrings,
  Cons,
  defun,
  elementsOf,
  error,
  findCell,
  integer,
  isList,
  LispString,
  LispVector,
  listFrom,
  NIL,
  optional,
  orRefused,
  policy,
  prin1,
  rest,
  session,
  sym,
  toArray,
  unsupported,
  vec,
  type Check,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { nthcdr, take as takeFromList } from "../lists/lists";

export type Predicate = (item: Value) => boolean;

export const predicate: Check<Predicate> = (callee) => (item) => apply(callee, [item]) !== NIL;

/** Which primitive would first meet a count of another type depends on the sequence. */
const index: Check<number> = (value) =>
  typeof value === "number" ? value : unsupported(`the index ${prin1(value)}`);

export const boundsComplaint = policy((culprit: "Start" | "End", start: number, end?: number) => {
  return `${culprit} index out of bounds: ${culprit === "Start" ? start : end}`;
});

const lengthOf = (sequence: Value): number => Number(call("length", sequence));

/** Walks no further than the bounds require, so the list may be dotted beyond them. */
function sublist(whole: Value, start: number, end?: number): Value {
  const resolve = (bound: number): number => (bound < 0 ? bound + lengthOf(whole) : bound);
  const from = resolve(start);
  if (from < 0 || (from > 0 && nthcdr(from - 1, whole) === NIL)) {
    error(boundsComplaint()("Start", start, end));
  }
  const tail = nthcdr(from, whole);
  if (end === undefined) return call("copy-sequence", tail);
  const wanted = resolve(end) - from;
  const items = takeFromList(wanted, tail);
  return items.length === wanted ? listFrom(items) : error(boundsComplaint()("End", start, end));
}

function subsequence(sequence: Value, start: number, end?: number): Value {
  if (isList(sequence)) return sublist(sequence, start, end);
  if (!(sequence instanceof LispVector || sequence instanceof LispString)) {
    error(`Unsupported sequence: ${textOfObject(sequence)}`);
  }
  return call(above("substring"), sequence, start, end ?? NIL);
}

const textOfObject = (object: Value): string =>
  (call(above("prin1-to-string"), object, sym("t")) as LispString).text;

function take(sequence: Value, length: number): Value {
  if (isList(sequence)) return listFrom(takeFromList(length, sequence));
  return subsequence(sequence, 0, Math.min(Math.max(length, 0), lengthOf(sequence)));
}

function drop(sequence: Value, length: number): Value {
  if (isList(sequence) || length <= 0) return nthcdr(length, sequence);
  return subsequence(sequence, Math.min(length, lengthOf(sequence)));
}

const isEmpty = (sequence: Value): boolean =>
  isList(sequence) ? sequence === NIL : lengthOf(sequence) === 0;

function leadingCount(test: Predicate, sequence: Value): number {
  const items = elementsOf(sequence);
  const end = items.findIndex((item) => !test(item));
  return end < 0 ? items.length : end;
}

function dropWhile(test: Predicate, sequence: Value): Value {
  if (!isList(sequence)) return drop(sequence, leadingCount(test, sequence));
  return findCell(sequence, (cell) => !test(cell.car)) ?? NIL;
}

function partition(sequence: Value, size: number): Value {
  const pieces: Value[] = [];
  for (let left = sequence; size > 0 && !isEmpty(left); left = drop(left, size)) {
    session().tick();
    pieces.push(take(left, size));
  }
  return listFrom(pieces);
}

function split(sequence: Value, size: number): Value {
  if (size < 1) error("Sub-sequence length must be larger than zero");
  return lengthOf(sequence) === 0 ? NIL : partition(sequence, size);
}

export function joinAs(type: Value, sequences: readonly Value[]): Value {
  if (type === sym("string")) return concatStrings(sequences.map(asString));
  if (type === sym("vector")) return vec(sequences.flatMap(elementsOf));
  if (type === sym("list")) return listFrom(sequences.flatMap(elementsOf));
  return error(`Not a sequence type name: ${prin1(type)}`);
}

export function concatenate(type: Value, sequences: readonly Value[]): Value {
  const stray = sequences.find((sequence) => call("sequencep", sequence) === NIL);
  if (stray !== undefined) error(`Cannot convert ${prin1(stray)} into a sequence`);
  return joinAs(type, sequences);
}

export const typeName = (sequence: Value): Value =>
  isList(sequence) ? sym("list") : call(above("type-of"), sequence);

export const into = (sequence: Value, type: Value): Value =>
  typeName(sequence) === type && call("sequencep", sequence) !== NIL
    ? sequence
    : joinAs(type, [sequence]);

/** Unlike the other mapping functions, it takes lists that are dotted or circular. */
function mapInStep(mapper: Value, first: Value, others: Value[]): Value {
  let tails = [first, ...others].map((sequence) => into(sequence, sym("list")));
  const results: Value[] = [];
  for (; !tails.includes(NIL); tails = tails.map(cdr)) {
    session().tick();
    results.push(apply(mapper, tails.map(car)));
  }
  return listFrom(results);
}

const synonym = (name: string, target: string): Definition =>
  defun(name, [anything], (sequence) => call(target, sequence));

export const seqParts = [
  synonym("seqp", "sequencep"),
  synonym("seq-length", "length"),
  synonym("seq-copy", "copy-sequence"),
  synonym("seq-reverse", "reverse"),
  defun("seq-elt", [anything, anything], (sequence, at) => call("elt", sequence, at)),
  defun("seq-first", [anything], (sequence) => call("elt", sequence, 0)),
  defun("seq-rest", [anything], (sequence) => drop(sequence, 1)),
  defun("seq-random-elt", [anything], (sequence) =>
    isEmpty(sequence)
      ? error("Sequence cannot be empty")
      : call("elt", sequence, call("random", lengthOf(sequence))),
  ),
  defun("seq-empty-p", [anything], (sequence) => bool(isEmpty(sequence))),
  defun("seq-take", [anything, anything], (sequence, length) =>
    sequence instanceof Cons || sequence === NIL
      ? listFrom(takeFromList(integer(length), sequence))
      : take(sequence, index(length)),
  ),
  defun("seq-drop", [anything, anything], (sequence, length) =>
    isList(sequence) ? nthcdr(integer(length), sequence) : drop(sequence, index(length)),
  ),
  defun("seq-take-while", [predicate, anything], (test, all) => take(all, leadingCount(test, all))),
  defun("seq-drop-while", [predicate, anything], dropWhile),
  defun("seq-subseq", [anything, index, optional(index)], subsequence),
  defun("seq-partition", [anything, index], partition),
  defun("seq-split", [anything, index], split),
  defun("seq-remove-at-position", [anything, index], (sequence, at) => {
    if (sequence instanceof Cons) orRefused(toArray)(sequence);
    return joinAs(typeName(sequence), [
      subsequence(sequence, 0, at),
      subsequence(sequence, at + 1),
    ]);
  }),
  defun("seq-concatenate", [anything, rest(anything)], concatenate),
  defun("seq-into", [anything, anything], into),
  defun("seq-mapn", [anything, anything, rest(anything)], mapInStep),
];
