/** (elisp) Quitting */
import {
  anything,
  call,
  defmacro,
  defun,
  form,
  NIL,
  rest,
  setValue,
  signal,
  type Definition,
  type Value,
} from "../../lisp/kernel";

function keyboardQuit(): Value {
  call("deactivate-mark");
  setValue("defining-kbd-macro", NIL);
  return signal("quit");
}

export const quitting: Definition[] = [
  defun("keyboard-quit", [], keyboardQuit, { interactive: "" }),
  // The last call lets the renewed quit happen at once, where quitting is allowed.
  defmacro(
    "with-local-quit",
    [rest(anything)],
    (body) => form`(condition-case nil
                     (let ((inhibit-quit nil)) ${body})
                     (quit (setq quit-flag t) (eval '(ignore nil) t)))`,
  ),
];
