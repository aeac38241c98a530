import { pointEndsReplacement } from "../../files/reading";
import { SPLIT_COMMANDS, splitForUser } from "../../windows/layout";
import { selectedWindow } from "../../frames/frame";
import { anythingOrNil, call, defun, NIL, type Definition, type Value } from "../../lisp/kernel";
import { version } from "../../os/environment";

const numeric = (prefix: Value): Value =>
  prefix === NIL ? NIL : call("prefix-numeric-value", prefix);

export const system: Definition[] = [
  ...version(28, 2),
  pointEndsReplacement.set(false),
  ...SPLIT_COMMANDS.map(([name, side]) =>
    defun(name, [anythingOrNil], (size) => splitForUser(selectedWindow(), numeric(size), side), {
      interactive: "P",
    }),
  ),
];
