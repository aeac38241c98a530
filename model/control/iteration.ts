/** (elisp) Iteration */
import {
  anything,
  car,
  cdr,
  cons,
  consCell,
  defmacro,
  form,
  LispSymbol,
  policy,
  signal,
  toArray,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { body } from "./control";

/** Whether a loop binds its variable once and sets it for each round. */
export const loopsShareVariable = policy((): boolean => false);

function dolist(specification: Value, forms: Value[]): Value {
  const parts = toArray(specification);
  if (parts.length < 2 || parts.length > 3)
    signal("wrong-number-of-arguments", cons(2, 3), parts.length);
  const [variable, items, ...result] = parts;
  // The cursor starts on a cell before the list, so that one form both advances and tests it.
  const cursor = new LispSymbol("cursor");
  const [start, advance] = [
    form`(${cursor} (cons nil ${items}))`,
    form`(setq ${cursor} (cdr ${cursor}))`,
  ];
  if (loopsShareVariable()()) {
    return form`(let (${start} ${variable})
      (while ${advance} (setq ${variable} (car ${cursor})) ${forms})
      (setq ${variable} nil)
      ${result})`;
  }
  return form`(let (${start}) (while ${advance} (let ((${variable} (car ${cursor}))) ${forms})) ${result})`;
}

function dotimes(specification: Value, forms: Value[]): Value {
  const [variable, count] = [car(specification), car(cdr(specification))];
  const result = toArray(cdr(cdr(specification)));
  const isShared = loopsShareVariable()();
  const [end, index] = [new LispSymbol("end"), isShared ? variable : new LispSymbol("index")];
  const seeingIndex = (inner: Value[]): Value[] =>
    isShared || inner.length === 0 ? inner : [form`(let ((${variable} ${index})) ${inner})`];
  return form`(let ((${end} ${count}) (${index} -1))
    (while (< (setq ${index} (1+ ${index})) ${end}) ${seeingIndex(forms)})
    ${seeingIndex(result)})`;
}

export const iteration: Definition[] = [
  defmacro("dolist", [consCell, body], dolist),
  defmacro("dotimes", [anything, body], dotimes),
];
