/** (elisp) Expansion */
import { macroexpandAll } from "../lisp/code-walker";
import {
  anything,
  anythingOrNil,
  defpredicate,
  defun,
  macroexpand,
  macroExpander,
  macroexpandOnce,
  type Definition,
} from "../lisp/kernel";

export const expansion: Definition[] = [
  defpredicate("macrop", (value) => macroExpander(value) !== undefined),
  defun("macroexpand", [anything, anythingOrNil], macroexpand),
  defun("macroexpand-all", [anything, anythingOrNil], macroexpandAll),
  defun("macroexpand-1", [anything, anythingOrNil], macroexpandOnce),
];
