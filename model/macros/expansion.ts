/** (elisp) Expansion */
import { macroexpandAll } from "../lisp/code-walker";
import {
  anything,
  anythingOrNil,
  autoloadType,
  bool,
  defun,
  form,
  indirectFunction,
  isMacroAutoload,
  macroexpand,
  macroExpander,
  macroexpandOnce,
  memq,
  NIL,
  type Definition,
} from "../lisp/kernel";

export const expansion: Definition[] = [
  defun("macrop", [anything], (value) => {
    const definition = indirectFunction(value);
    if (isMacroAutoload(definition)) return memq(autoloadType(definition), form`(macro t)`) ?? NIL;
    return bool(macroExpander(value) !== undefined);
  }),
  defun("macroexpand", [anything, anythingOrNil], macroexpand),
  defun("macroexpand-all", [anything, anythingOrNil], macroexpandAll),
  defun("macroexpand-1", [anything, anythingOrNil], macroexpandOnce),
];
