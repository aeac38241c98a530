/** (elisp) Sequence Functions, Arrays, Vectors, Mapping Functions */
import { BoolVector } from "../lisp/bool-vector";
import { Closure } from "../lisp/callables";
import type { Definition } from "../lisp/catalog";
import { CharTable } from "../lisp/char-table";
import { encodeChars } from "../lisp/characters";
import { car, cellsOf, findCell } from "../lisp/conses";
import { defpredicate, defun } from "../lisp/define";
import { apply } from "../lisp/evaluator";
import { allocate } from "../lisp/limits";
import {
  anything,
  anythingOrNil,
  character,
  fixnum,
  integer,
  naturalNumber,
  rest,
} from "../lisp/parameters";
import { LispRecord } from "../lisp/records";
import {
  asString,
  concatStrings,
  copyString,
  elementsOf,
  isList,
  sequenceToCopy,
  withPropertiesAdded,
} from "../lisp/sequences";
import { error, signal, unsupported, wrongType } from "../lisp/signals";
import {
  bool,
  Cons,
  LispString,
  LispVector,
  listFrom,
  MAX_CHAR,
  NIL,
  vec,
  type Value,
} from "../lisp/values";
import { nconc, nthcdr } from "../lists/lists";
import { sameKind } from "../lists/same-kind";
import { fillCharTable } from "./char-tables";

const isArray = (value: Value): boolean =>
  [LispString, LispVector, BoolVector, CharTable].some((type) => value instanceof type);

/** What `aref` indexes. Records and closures have slots, though they are not arrays. */
function slotsOf(object: Value): readonly (Value | boolean)[] | undefined {
  if (object instanceof LispVector || object instanceof LispRecord) return object.items;
  if (object instanceof LispString) return object.chars;
  if (object instanceof BoolVector) return object.bits;
  return object instanceof Closure ? object.children() : undefined;
}

function aref(array: Value, index: number): Value {
  if (array instanceof CharTable) return array.get(character(index));
  const slot = (slotsOf(array) ?? wrongType("arrayp", array))[index];
  return typeof slot === "boolean"
    ? bool(slot)
    : (slot ?? signal("args-out-of-range", array, index));
}

function aset(array: Value, index: number, value: Value): Value {
  if (array instanceof CharTable) {
    array.set(character(index), value);
    return value;
  }
  if (array instanceof Closure) wrongType("arrayp", array);
  aref(array, index);
  if (array instanceof LispVector || array instanceof LispRecord)
    return (array.items[index] = value);
  if (array instanceof BoolVector) {
    array.bits[index] = value !== NIL;
    return value;
  }
  const string = array as LispString;
  const char = character(value);
  if (char > 255 && !string.multibyte) {
    if (string.chars.some((byte) => byte > 127)) signal("args-out-of-range", string, char);
    string.multibyte = true;
  }
  return (string.chars[index] = char);
}

function fillString({ chars, multibyte }: LispString, char: number): void {
  if (multibyte && encodeChars(chars).length !== chars.length * encodeChars([char]).length) {
    error("Attempt to change byte length of a string");
  }
  chars.fill(multibyte ? char : char & 255);
}

function copySequence(sequence: Value): Value {
  if (sequence instanceof CharTable) return sequence.copy();
  if (!(sequence instanceof Cons)) allocate(lengthOf(sequence));
  if (sequence instanceof LispRecord) return new LispRecord([...sequence.items]);
  if (sequence instanceof LispString) return copyString()(sequence);
  return sameKind(sequence, sequenceToCopy(sequence));
}

function reverseInPlace(sequence: Value): Value {
  if (sequence instanceof LispVector) sequence.items.reverse();
  if (sequence instanceof BoolVector) sequence.bits.reverse();
  if (sequence instanceof LispVector || sequence instanceof BoolVector || sequence === NIL)
    return sequence;
  if (sequence instanceof LispString) return sameKind(sequence, sequence.chars.toReversed());
  if (!(sequence instanceof Cons)) return wrongType("arrayp", sequence);
  const cells = cellsOf(sequence);
  const end = cells[cells.length - 1].cdr;
  if (end instanceof Cons) unsupported("reversing a circular list in place");
  cells.forEach((cell, index) => (cell.cdr = cells[index - 1] ?? NIL));
  return end === NIL ? cells[cells.length - 1] : wrongType("listp", sequence);
}

const lengthOf = (sequence: Value): number =>
  sequence instanceof CharTable ? MAX_CHAR : (slotsOf(sequence) ?? elementsOf(sequence)).length;

/** Below this limit a list is not checked for a cycle. */
const UNCHECKED_LENGTH = 0xffff;

const lengthTest = (name: string, holds: (length: number, limit: number) => boolean): Definition =>
  defun(name, [anything, fixnum], (sequence, limit) => {
    if (limit < 0 && name === "length=") return NIL;
    if (!(sequence instanceof Cons)) return bool(holds(lengthOf(sequence), limit));
    let length = 0;
    if (limit >= UNCHECKED_LENGTH) {
      findCell(sequence, (cell) => ++length > limit || !(cell.cdr instanceof Cons));
    } else {
      for (let tail: Value = sequence; tail instanceof Cons && length <= limit; tail = tail.cdr)
        length++;
    }
    return bool(holds(length, limit));
  });

/** The function sees changes that it makes to the rest of the sequence. */
export function mapSequence(mapper: Value, sequence: Value): Value[] {
  if (sequence instanceof LispRecord || sequence instanceof Closure)
    unsupported(`mapping over a ${sequence.typeName}`);
  const items = elementsOf(sequence);
  if (!(sequence instanceof Cons)) return items.map((item) => apply(mapper, [item]));
  const results: Value[] = [];
  let tail: Value = sequence;
  for (; tail instanceof Cons && results.length < items.length; tail = tail.cdr) {
    results.push(apply(mapper, [tail.car]));
  }
  return results;
}

const slotsOrElements = (object: Value): readonly Value[] =>
  object instanceof Closure ? object.children() : elementsOf(object);

export function joinStrings(parts: readonly Value[], separator: Value): LispString {
  const joined = parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]));
  return withPropertiesAdded(concatStrings(joined.map(asString)));
}

export const sequenceBasics = [
  defpredicate("sequencep", (value) => isList(value) || isArray(value)),
  defpredicate("arrayp", isArray),
  defpredicate("vectorp", (value) => value instanceof LispVector),
  defun("length", [anything], lengthOf),
  lengthTest("length<", (length, limit) => length < limit),
  lengthTest("length>", (length, limit) => length > limit),
  lengthTest("length=", (length, limit) => length === limit),
  defun("elt", [anything, anything], (sequence, index) => {
    if (isList(sequence)) return car(nthcdr(integer(index), sequence));
    return isArray(sequence) ? aref(sequence, fixnum(index)) : wrongType("sequencep", sequence);
  }),
  defun("aref", [anything, fixnum], aref),
  defun("aset", [anything, fixnum, anything], aset),
  defun("fillarray", [anything, anything], (array, value) => {
    if (array instanceof CharTable) fillCharTable(array, value);
    else if (array instanceof LispString) fillString(array, character(value));
    else if (array instanceof LispVector) array.items.fill(value);
    else if (array instanceof BoolVector) array.bits.fill(value !== NIL);
    else wrongType("arrayp", array);
    return array;
  }),
  defun("copy-sequence", [anything], copySequence),
  defun("reverse", [anything], (sequence) => sameKind(sequence, elementsOf(sequence).toReversed())),
  defun("nreverse", [anything], reverseInPlace),

  defun("vector", [rest(anything)], vec),
  defun("make-vector", [naturalNumber, anything], (length, item) =>
    vec(new Array<Value>(allocate(length)).fill(item)),
  ),
  defun("vconcat", [rest(slotsOrElements)], (parts) => {
    allocate(parts.reduce((length, items) => length + items.length, 0));
    return vec(parts.flat());
  }),

  defun("mapcar", [anything, anything], (mapper, items) => listFrom(mapSequence(mapper, items))),
  defun("mapcan", [anything, anything], (mapper, items) => nconc(mapSequence(mapper, items))),
  defun("mapc", [anything, anything], (mapper, sequence) => {
    mapSequence(mapper, sequence);
    return sequence;
  }),
  defun("mapconcat", [anything, anything, anythingOrNil], (mapper, sequence, separator) =>
    joinStrings(mapSequence(mapper, sequence), separator),
  ),
];
