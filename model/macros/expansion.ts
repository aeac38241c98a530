/** (elisp) Expansion */
import { macroexpandAll } from "../lisp/code-walker";
import {
  anything,
  autoloadType,
  bool,
  defaulted,
  defun,
  form,
  indirectFunction,
  isMacroAutoload,
  macroexpand,
  macroExpander,
  macroexpandOnce,
  memq,
  NIL,
  orRefused,
  toArray,
  type Definition,
} from "../lisp/kernel";

const environment = defaulted((value) => (orRefused(toArray)(value), value));

export const expansion: Definition[] = [
  defun("macrop", [anything], (value) => {
    const definition = indirectFunction(value);
    if (isMacroAutoload(definition)) return memq(autoloadType(definition), form`(macro t)`) ?? NIL;
    return bool(macroExpander(value) !== undefined);
  }),
  defun("macroexpand", [anything, environment], macroexpand),
  defun("macroexpand-all", [anything, environment], macroexpandAll),
  defun("macroexpand-1", [anything, environment], macroexpandOnce),
];
