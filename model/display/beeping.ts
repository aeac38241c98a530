/** (elisp) Beeping */
import {
  above,
  defalias,
  defun,
  flag,
  isSet,
  NIL,
  userError,
  type Definition,
  type Value,
} from "../lisp/kernel";

/** Only a bell that can be heard ends a macro. */
export function ding(spareMacro: boolean): Value {
  if (spareMacro || isSet("noninteractive") || !isSet(above("executing-kbd-macro"))) return NIL;
  return userError("Keyboard macro terminated by a command ringing the bell");
}

export const beeping: Definition[] = [defun("ding", [flag], ding), defalias("beep", "ding")];
