/** (elisp) Command Overview: the hooks that run around each command. */
import { message } from "../../display/echo-area";
import {
  apply,
  Cons,
  findDefault,
  getValue,
  handling,
  hookFunctions,
  listFrom,
  memq,
  prin1,
  setDefault,
  setValue,
  T,
  toArray,
  withBindings,
  type Value,
} from "../../lisp/kernel";

export type CommandHook = "pre-command-hook" | "post-command-hook";

/** Takes a function off the buffer's value of the hook, or failing that off the global one. */
function removeFailed(hook: CommandHook, failed: Value): void {
  const holds = (value: Value | undefined): value is Cons =>
    value instanceof Cons && !!memq(failed, value);
  const without = (value: Cons): Value =>
    listFrom(toArray(value).filter((each) => each !== failed));
  const [local, global] = [getValue(hook), findDefault(hook)];
  if (holds(local)) setValue(hook, without(local));
  else if (holds(global)) setDefault(hook, without(global));
}

export function runCommandHook(hook: CommandHook): void {
  withBindings({ "inhibit-quit": T }, () => {
    for (const hookFunction of hookFunctions(hook)) {
      handling<unknown>(
        "t",
        () => apply(hookFunction, []),
        ({ errorObject }) => {
          message(`Error in ${hook} (${prin1(hookFunction)}): ${prin1(errorObject)}`);
          removeFailed(hook, hookFunction);
        },
      );
    }
  });
}
