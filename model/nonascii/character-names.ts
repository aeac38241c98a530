/** (elisp) Character Codes */
import {
  anything,
  defun,
  flag,
  isCharacter,
  NIL,
  orRefused,
  str,
  text,
  upcaseText,
  type Definition,
} from "../lisp/kernel";
import { charFromName, nameOfChar } from "../lisp/unicode/names";

export const characterNames: Definition[] = [
  defun(
    "char-from-name",
    [orRefused(text), flag],
    (name, fold) => charFromName(fold ? upcaseText(name) : name) ?? NIL,
  ),
  defun("char-to-name", [anything], (char) => {
    const name = isCharacter(char) ? nameOfChar(char) : undefined;
    return name ? str(name) : NIL;
  }),
];
