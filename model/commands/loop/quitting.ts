/** (elisp) Quitting */
import {
  anything,
  call,
  catchTag,
  checkpoint,
  defmacro,
  defun,
  form,
  handling,
  LispSymbol,
  NIL,
  rest,
  setValue,
  signal,
  T,
  withBindings,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { defwrapper, wrapping } from "../../control/wrappers";

function keyboardQuit(): Value {
  call("deactivate-mark");
  setValue("defining-kbd-macro", NIL);
  return signal("quit");
}

/** A quit ends the body, and is requested again for whenever the caller allows one. */
const postponingQuit = (body: () => Value): Value =>
  handling("quit", body, () => {
    setValue("quit-flag", T);
    checkpoint();
    return NIL;
  });

const expandLocalQuit = wrapping("with-local-quit", postponingQuit);

/** (elisp) Event Input Misc: t when input is there already, or arrives during the body. */
function untilInput(body: () => Value): Value {
  const tag = new LispSymbol("input");
  return catchTag(tag, () =>
    withBindings({ "throw-on-input": tag }, () => {
      if (call("input-pending-p") !== NIL) return T;
      const result = body();
      // Input that came while the body inhibited quitting counts too.
      checkpoint();
      return result;
    }),
  );
}

export const quitting: Definition[] = [
  defun("keyboard-quit", [], keyboardQuit, { interactive: "" }),
  defmacro("with-local-quit", [rest(anything)], (body) =>
    expandLocalQuit([form`(let (inhibit-quit) ${body})`]),
  ),
  defwrapper("while-no-input", (body) =>
    postponingQuit(() => withBindings({ "inhibit-quit": NIL }, () => untilInput(body))),
  ),
];
