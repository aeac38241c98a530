import {
  anything,
  defmacro,
  form,
  LispString,
  LispSymbol,
  NIL,
  quote,
  rest,
  sym,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { defineGenericMode, genericModeName } from "../../modes/generic-modes";
import { modeVariable, takeKeywords } from "../../modes/mode-definitions";
import { hasAfterBodyHook } from "../policies";

/** The mode's hook was a user option, in the group that `:group` or else the mode's name gave. */
function defineWithKeywords(mode: LispSymbol, args: Value[]): Value {
  const [lists, options] = [args.slice(0, 5), args.slice(5)];
  const documentation = options[0] instanceof LispString ? options.splice(0, 1) : [NIL];
  const group = takeKeywords(options).get(":group") ?? quote(sym(mode.name.replace(/-mode$/, "")));
  const hook = modeVariable(mode, "hook");
  return form`(progn
    (defvar ${hook} nil)
    (put ${group} 'custom-group (cons '(${hook} custom-variable) (get ${group} 'custom-group)))
    ${defineGenericMode(mode, ...lists, ...documentation)})`;
}

export const delta: Definition[] = [
  defmacro("define-generic-mode", [genericModeName, rest(anything)], defineWithKeywords),
  hasAfterBodyHook.set(false),
];
