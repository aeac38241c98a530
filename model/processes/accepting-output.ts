/** (elisp) Accepting Output */
import {
  anythingOrNil,
  call,
  defun,
  fixnum,
  NIL,
  unsupported,
  wrongType,
  type Definition,
  type Value,
} from "../lisp/kernel";

/** (elisp) Accepting Output. The model has no processes, so this only waits. */
function awaitOutput(process: Value, seconds: Value, milliseconds: Value): Value {
  if (process !== NIL) wrongType("processp", process);
  if (seconds === NIL) unsupported("waiting for output without a time-out");
  return call("sleep-for", milliseconds === NIL ? seconds : fixnum(seconds), milliseconds);
}

export const acceptingOutput: Definition[] = [
  defun(
    "accept-process-output",
    [anythingOrNil, anythingOrNil, anythingOrNil, anythingOrNil],
    awaitOutput,
  ),
];
