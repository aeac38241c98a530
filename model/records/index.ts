/** (elisp) Record Functions */
import {
  allocate,
  anything,
  defpredicate,
  defun,
  error,
  LispRecord,
  naturalNumber,
  rest,
  type Definition,
  type Value,
} from "../lisp/kernel";

const MAX_SLOTS = 4095;

function checkedSize(slots: number): number {
  if (slots > MAX_SLOTS)
    error(`Attempt to allocate a record of ${slots} slots; max is ${MAX_SLOTS}`);
  return allocate(slots);
}

export const records: Definition[] = [
  defpredicate("recordp", (value) => value instanceof LispRecord),
  defun("record", [anything, rest(anything)], (type, slots) => {
    checkedSize(slots.length + 1);
    return new LispRecord([type, ...slots]);
  }),
  defun(
    "make-record",
    [anything, naturalNumber, anything],
    (type, length, initial) =>
      new LispRecord(new Array<Value>(checkedSize(length + 1)).fill(initial).with(0, type)),
  ),
];
