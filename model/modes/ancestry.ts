/** (elisp) Derived Modes: which modes a mode derives from. */
import {
  anything,
  call,
  Cons,
  defun,
  getProperty,
  getValue,
  LispSymbol,
  listFrom,
  NIL,
  putProperty,
  rest,
  session,
  symbol,
  toArray,
  unmodelledArgument,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";

/** A mode's parent, or else the mode of which it is an alias. */
export function mainParent(mode: Value): Value {
  const parent = getProperty(symbol(mode), "derived-mode-parent");
  const cell = session().cell(symbol(mode));
  const definition = cell.lacksFunction?.() ? NIL : cell.definition;
  return parent === NIL && definition instanceof LispSymbol ? definition : parent;
}

/** One order that agrees with each of the given ones, favouring the earlier. */
function merge(orders: Value[][]): Value[] {
  const remaining = orders.filter((order) => order.length > 0);
  if (remaining.length === 0) return [];
  const heads = remaining.map(([head]) => head);
  const next = heads.find((head) => remaining.every((order) => order.indexOf(head) <= 0));
  if (next === undefined) return unsupported("modes whose parents contradict each other");
  return [next, ...merge(remaining.map((order) => order.filter((mode) => mode !== next)))];
}

/** The mode and its ancestors, each before its own parents. */
function lineage(mode: Value, descendants: Value[] = []): Value[] {
  if (descendants.includes(mode)) return [];
  const parents = [
    mainParent(mode),
    ...toArray(getProperty(symbol(mode), "derived-mode-extra-parents")),
  ];
  const known = parents.filter((parent) => parent !== NIL);
  return [mode, ...merge(known.map((parent) => lineage(parent, [...descendants, mode])))];
}

function firstAncestorAmong(mode: Value, [first = NIL, ...others]: Value[]): Value {
  const wanted =
    others.length > 0 || !(first instanceof Cons) ? [first, ...others] : toArray(first);
  const ancestors = lineage(mode);
  return wanted.find((candidate) => ancestors.includes(candidate)) ?? NIL;
}

export const ancestry: Definition[] = [
  defun("provided-mode-derived-p", [anything, rest(anything)], firstAncestorAmong),
  defun("derived-mode-p", [rest(anything)], (modes) =>
    call("provided-mode-derived-p", getValue("major-mode"), ...modes),
  ),
  defun(
    "derived-mode-all-parents",
    [anything, unmodelledArgument("known children of a mode")],
    (mode) => listFrom(lineage(mode)),
  ),
  defun("derived-mode-set-parent", [symbol, anything], (mode, parent) => {
    putProperty(mode, "derived-mode-parent", parent);
    return NIL;
  }),
  defun("derived-mode-add-parents", [symbol, anything], (mode, parents) => {
    putProperty(mode, "derived-mode-extra-parents", parents);
    return NIL;
  }),
];
