/** (elisp) Functions for Key Lookup: the command for a key that has none. */
import { message } from "../../display/echo-area";
import { defun, error, isSet, NIL, setValue, type Definition, type Value } from "../../lisp/kernel";
import { describeKeys } from "../../keymaps/key-descriptions";
import { singleCommandKeys } from "../input/records";
import { ding } from "../../display/beeping";

function undefinedKey(): Value {
  const complaint = `${describeKeys(singleCommandKeys())} is undefined`;
  ding(false);
  if (isSet("defining-kbd-macro")) error(complaint);
  message(complaint);
  setValue("prefix-arg", NIL);
  return NIL;
}

export const undefinedKeys: Definition[] = [
  defun("undefined", [], undefinedKey, { interactive: () => NIL }),
];
