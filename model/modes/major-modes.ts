/** (elisp) Major Modes, and leaving one: (elisp) Creating Buffer-Local */
import { currentBuffer } from "../buffers/buffer-list";
import { killLocal } from "../variables/local-variables";
import {
  call,
  Cons,
  defun,
  defvar,
  flag,
  getProperty,
  getValue,
  LispSymbol,
  listFrom,
  NIL,
  runHook,
  setLocal,
  str,
  sym,
  symbol,
  T,
  wrongType,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { runModeHooks } from "./mode-hooks";
import { isPermanentHookFunction } from "./setting-hooks";
import { resetCaseTable } from "../nonascii/case-tables";
import { useStandardSyntaxTable } from "../syntax/tables";

function keepPermanentFunctions(hook: LispSymbol): void {
  const value = getValue(hook);
  if (call("sequencep", value) === NIL) wrongType("arrayp", value);
  if (!(value instanceof Cons)) return;
  const kept: Value[] = [];
  for (let tail: Value = value; tail instanceof Cons; tail = tail.cdr) {
    if (tail.car === T || isPermanentHookFunction(tail.car)) kept.push(tail.car);
  }
  setLocal(hook, listFrom(kept));
}

export function killAllLocalVariables(killPermanent = false): Value {
  runHook("change-major-mode-hook");
  setLocal("major-mode", sym("fundamental-mode"));
  setLocal("mode-name", str("Fundamental"));
  call("use-local-map", NIL);
  // The order shows when a hook's value is malformed: the older variables then stay.
  for (const variable of [...currentBuffer().locals.keys()].reverse()) {
    const permanence = killPermanent ? NIL : getProperty(variable, "permanent-local");
    if (permanence === NIL) killLocal(variable);
    else if (permanence === sym("permanent-local-hook")) keepPermanentFunctions(variable);
  }
  useStandardSyntaxTable();
  resetCaseTable();
  return NIL;
}

export const majorModes: Definition[] = [
  defvar("major-mode", sym("fundamental-mode"), { local: "always", coerce: symbol }),
  defvar("mode-name", () => str("Fundamental"), { local: "always" }),
  defvar("change-major-mode-hook", NIL),
  defun("kill-all-local-variables", [flag], killAllLocalVariables),
  defun(
    "fundamental-mode",
    [],
    () => {
      killAllLocalVariables();
      return runModeHooks([]);
    },
    { interactive: "" },
  ),
];
