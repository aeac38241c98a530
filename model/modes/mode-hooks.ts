/** (elisp) Mode Hooks */
import {
  anything,
  apply,
  cons,
  defmacro,
  defproperty,
  defun,
  defvar,
  form,
  getValue,
  isSet,
  NIL,
  policy,
  rest,
  runHook,
  setValue,
  symbol,
  T,
  toArray,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { applyFileVariables } from "../variables/file-local/applying";

export const hasAfterBodyHook = policy(true);

function push(item: Value, variable: string): void {
  setValue(variable, cons(item, getValue(variable)));
}

/** Empties a variable that was pushed onto, and returns its elements, oldest first. */
function takeAll(variable: string): Value[] {
  const items = toArray(getValue(variable)).reverse();
  setValue(variable, NIL);
  return items;
}

export function runModeHooks(hooks: Value[]): Value {
  if (isSet("delay-mode-hooks")) {
    for (const hook of hooks) push(hook, "delayed-mode-hooks");
    return NIL;
  }
  const modeHooks = [...takeAll("delayed-mode-hooks"), ...hooks];
  if (hasAfterBodyHook()) runHook("change-major-mode-after-body-hook");
  for (const hook of modeHooks) runHook(symbol(hook));
  if (isSet("buffer-file-name")) applyFileVariables();
  runHook("after-change-major-mode-hook");
  for (const afterHook of takeAll("delayed-after-hook-functions")) apply(afterHook, []);
  return NIL;
}

export const modeHooks: Definition[] = [
  defvar("change-major-mode-after-body-hook", NIL),
  defvar("after-change-major-mode-hook", NIL),
  defvar("delay-mode-hooks", NIL),
  defproperty("delay-mode-hooks", "permanent-local", T),
  defvar("delayed-mode-hooks", NIL, { local: "when-set" }),
  defvar("delayed-after-hook-functions", NIL, { local: "when-set" }),
  defun("run-mode-hooks", [rest(anything)], runModeHooks),
  defmacro(
    "delay-mode-hooks",
    [rest(anything)],
    (body) =>
      form`(progn (make-local-variable 'delay-mode-hooks) (let ((delay-mode-hooks t)) ${body}))`,
  ),
];
