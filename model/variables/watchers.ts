/** (elisp) Watching Variables */
import {
  anything,
  apply,
  baseVariable,
  cons,
  defun,
  equal,
  getProperty,
  listFrom,
  NIL,
  putProperty,
  session,
  signal,
  sym,
  symbol,
  toArray,
  type Cell,
  type LispSymbol,
  type Value,
} from "../lisp/kernel";
import type { Buffer } from "../buffers/buffer";

const watchersOf = (name: LispSymbol): Value => getProperty(baseVariable(name), "watchers");

/** The changes that a watcher makes to the variable itself are not reported. */
function notifier(variable: LispSymbol): Cell["watcher"] {
  let isBusy = false;
  return (value, operation, where) => {
    if (isBusy) return;
    isBusy = true;
    try {
      for (const watcher of toArray(watchersOf(variable))) {
        apply(watcher, [
          variable,
          value ?? NIL,
          sym(operation),
          (where as Buffer | undefined) ?? NIL,
        ]);
      }
    } finally {
      isBusy = false;
    }
  };
}

export const watchers = [
  defun("add-variable-watcher", [symbol, anything], (name, watcher) => {
    const variable = baseVariable(name);
    const cell = session().cell(variable);
    if (cell.constant) signal("trapping-constant", variable);
    cell.watcher ??= notifier(variable);
    const known = watchersOf(variable);
    if (!toArray(known).some((other) => equal(other, watcher)))
      putProperty(variable, "watchers", cons(watcher, known));
    return NIL;
  }),
  defun("remove-variable-watcher", [symbol, anything], (name, watcher) => {
    if (session().cell(baseVariable(name)).constant) signal("trapping-constant", name);
    const others = toArray(watchersOf(name)).filter((other) => !equal(other, watcher));
    putProperty(baseVariable(name), "watchers", listFrom(others));
    return NIL;
  }),
  defun("get-variable-watchers", [symbol], watchersOf),
];
