/** (elisp) List Variables */
import {
  above,
  anything,
  anythingOrNil,
  apply,
  bool,
  call,
  compareNumbers,
  cons,
  defun,
  findCell,
  flag,
  getProperty,
  getValue,
  isNumber,
  listFrom,
  memq,
  NIL,
  numberOrMarker,
  primitive,
  setValue,
  sym,
  symbol,
  toArray,
  type LispSymbol,
  type Value,
} from "../lisp/kernel";

const MEMBERSHIP = new Map<Value, string>([
  [NIL, "member"],
  [sym("eq"), "memq"],
  [sym("eql"), "memql"],
]);

function includes(whole: Value, item: Value, test: Value): boolean {
  const search = MEMBERSHIP.get(test);
  if (search) return call(search, item, whole) !== NIL;
  return findCell(whole, (cell) => apply(test, [item, cell.car]) !== NIL) !== undefined;
}

function orderTable(variable: LispSymbol): Value {
  const known = getProperty(variable, "list-order");
  if (known !== NIL) return known;
  const table = call(above("make-hash-table"), ...[":weakness", "key", ":test", "eq"].map(sym));
  return call(above("put"), variable, sym("list-order"), table);
}

function addInOrder(variable: LispSymbol, item: Value, order: Value): Value {
  const table = orderTable(variable);
  if (order !== NIL) call(above("puthash"), item, isNumber(order) ? order : NIL, table);
  if (!memq(item, getValue(variable))) setValue(variable, cons(item, getValue(variable)));
  const orderOf = (element: Value): Value => call(above("gethash"), element, table);
  const precedes = primitive("precedes", [orderOf, orderOf], (a, b) =>
    bool(a !== NIL && (b === NIL || compareNumbers(numberOrMarker(a), numberOrMarker(b)) < 0)),
  );
  setValue(variable, call(above("sort"), getValue(variable), precedes));
  return getValue(variable);
}

export const listVariables = [
  defun("add-to-list", [symbol, anything, flag, anythingOrNil], (variable, item, atEnd, test) => {
    const old = getValue(variable);
    if (includes(old, item, test)) return old;
    setValue(variable, atEnd ? listFrom([...toArray(old), item]) : cons(item, old));
    return getValue(variable);
  }),
  defun("add-to-ordered-list", [symbol, anything, anythingOrNil], addInOrder),
];
