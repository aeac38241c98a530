/** (elisp) Focus Events. The model never selects another frame than its first. */
import { Frame, selectedFrame } from "../../frames/frame";
import {
  anything,
  car,
  Cons,
  defun,
  getValue,
  instanceOf,
  runHook,
  setValue,
  sym,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";

const frame = instanceOf("framep", Frame);

function handleSwitch(event: Value): Value {
  setValue("prefix-arg", getValue("current-prefix-arg"));
  runHook("mouse-leave-buffer-hook");
  const next = frame(
    event instanceof Cons && event.car === sym("switch-frame") ? car(event.cdr) : event,
  );
  return next === selectedFrame() ? next : unsupported("switching to another frame");
}

export const focusEvents: Definition[] = [
  defun("handle-switch-frame", [anything], handleSwitch, { interactive: "^e" }),
];
