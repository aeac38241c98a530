import { anythingOrNil, call, defun, NIL, type Definition, type Value } from "../../lisp/kernel";
import { SPLIT_COMMANDS, splitForUser } from "../../windows/layout";
import { selectedWindow } from "../../frames/frame";

const numeric = (prefix: Value): Value =>
  prefix === NIL ? NIL : call("prefix-numeric-value", prefix);

export const delta: Definition[] = [
  ...SPLIT_COMMANDS.map(([name, side]) =>
    defun(name, [anythingOrNil], (size) => splitForUser(selectedWindow(), numeric(size), side), {
      interactive: "P",
    }),
  ),
];
