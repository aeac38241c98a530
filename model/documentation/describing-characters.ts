/** (elisp) Describing Characters */
import {
  anything,
  anythingOrNil,
  defun,
  flag,
  LispString,
  policy,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { eventInString, sequenceEvents } from "../keymaps/keys";
import { describe, keyDescription } from "../keymaps/key-descriptions";

/** Whether a Latin-1 character counts as a meta character in a multibyte string too. */
export const latin1IsDescribedAsMeta = policy(false);

function describedEvents(keys: Value): Value[] {
  if (!(keys instanceof LispString && latin1IsDescribedAsMeta())) return sequenceEvents(keys);
  return keys.chars.map((char) => (char < 256 ? eventInString(char) : char));
}

export const describingKeys: Definition[] = [
  defun("key-description", [anything, anythingOrNil], (keys, prefix) =>
    keyDescription([...describedEvents(prefix), ...describedEvents(keys)]),
  ),
  defun(
    "single-key-description",
    [anything, flag],
    (event, bare) => new LispString([...describe(event, !bare)]),
  ),
];
