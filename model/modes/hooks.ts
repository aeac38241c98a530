/** (elisp) Running Hooks */
import {
  anything,
  apply,
  bool,
  defun,
  firstNonNil,
  NIL,
  rest,
  runHook,
  runHookUntilFailure,
  symbol,
  type Definition,
  type SymbolName,
  type Value,
} from "../lisp/kernel";

const runHookUntilSuccess = (hook: SymbolName, ...args: Value[]): Value =>
  firstNonNil(hook, (hookFunction) => apply(hookFunction, [...args]));

export const runningHooks: Definition[] = [
  defun("run-hooks", [rest(anything)], (hooks) => {
    for (const hook of hooks) runHook(symbol(hook));
    return NIL;
  }),
  defun("run-hook-with-args", [symbol, rest(anything)], (hook, args) => runHook(hook, ...args)),
  defun("run-hook-with-args-until-success", [symbol, rest(anything)], (hook, args) =>
    runHookUntilSuccess(hook, ...args),
  ),
  defun("run-hook-with-args-until-failure", [symbol, rest(anything)], (hook, args) =>
    bool(runHookUntilFailure(hook, ...args)),
  ),
  defun("run-hook-wrapped", [symbol, anything, rest(anything)], (hook, wrapper, args) =>
    firstNonNil(hook, (hookFunction) => apply(wrapper, [hookFunction, ...args])),
  ),
];
