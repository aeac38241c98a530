/** (elisp) Focus Events. The model has one frame, so a switch has nowhere else to go. */
import { Frame } from "../../frames/frame";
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
  type Definition,
  type Value,
} from "../../lisp/kernel";

const frame = instanceOf("framep", Frame);

function handleSwitch(event: Value): Value {
  setValue("prefix-arg", getValue("current-prefix-arg"));
  runHook("mouse-leave-buffer-hook");
  return frame(event instanceof Cons && event.car === sym("switch-frame") ? car(event.cdr) : event);
}

export const focusEvents: Definition[] = [
  defun("handle-switch-frame", [anything], handleSwitch, { interactive: "^e" }),
];
