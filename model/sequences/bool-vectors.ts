/** (elisp) Bool-Vectors */
import {
  allocate,
  anything,
  bool,
  BoolVector,
  defpredicate,
  defun,
  instanceOf,
  naturalNumber,
  NIL,
  optional,
  rest,
  signal,
  type Definition,
  type Value,
} from "../lisp/kernel";

const boolVector = instanceOf("bool-vector-p", BoolVector);

function checkLengths(...vectors: (BoolVector | undefined)[]): void {
  const lengths = vectors.flatMap((vector) => (vector ? [vector.bits.length] : []));
  if (lengths.some((length) => length !== lengths[0])) signal("wrong-length-argument", ...lengths);
}

/** Whether any element changed. */
function store(destination: BoolVector, bits: boolean[]): boolean {
  const changes = bits.some((bit, index) => bit !== destination.bits[index]);
  bits.forEach((bit, index) => (destination.bits[index] = bit));
  return changes;
}

const setOperation = (name: string, combine: (a: boolean, b: boolean) => boolean): Definition =>
  defun(name, [boolVector, boolVector, optional(boolVector)], (a, b, destination) => {
    checkLengths(a, b, destination);
    const bits = a.bits.map((bit, index) => combine(bit, b.bits[index]));
    if (!destination) return new BoolVector(bits);
    return store(destination, bits) ? destination : NIL;
  });

function countConsecutive(vector: BoolVector, value: Value, start: number): number {
  const { bits } = vector;
  if (start > bits.length) signal("args-out-of-range", vector, start);
  const end = bits.indexOf(value === NIL, start);
  return (end < 0 ? bits.length : end) - start;
}

export const boolVectors = [
  defpredicate("bool-vector-p", (value) => value instanceof BoolVector),
  defun(
    "bool-vector",
    [rest(anything)],
    (items) => new BoolVector(items.map((item) => item !== NIL)),
  ),
  defun(
    "make-bool-vector",
    [naturalNumber, anything],
    (length, initial) => new BoolVector(new Array<boolean>(allocate(length)).fill(initial !== NIL)),
  ),
  setOperation("bool-vector-union", (a, b) => a || b),
  setOperation("bool-vector-intersection", (a, b) => a && b),
  setOperation("bool-vector-exclusive-or", (a, b) => a !== b),
  setOperation("bool-vector-set-difference", (a, b) => a && !b),
  defun("bool-vector-not", [boolVector, optional(boolVector)], (vector, destination) => {
    checkLengths(vector, destination);
    const bits = vector.bits.map((bit) => !bit);
    if (destination) store(destination, bits);
    return destination ?? new BoolVector(bits);
  }),
  defun("bool-vector-subsetp", [boolVector, boolVector], (a, b) => {
    checkLengths(a, b, b);
    return bool(a.bits.every((bit, index) => !bit || b.bits[index]));
  }),
  defun("bool-vector-count-consecutive", [boolVector, anything, naturalNumber], countConsecutive),
  defun("bool-vector-count-population", [boolVector], ({ bits }) => bits.filter(Boolean).length),
];
