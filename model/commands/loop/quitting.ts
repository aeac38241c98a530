/** (elisp) Quitting, and the other ways in which a command is turned down. */
import { message } from "../../display/echo-area";
import { redisplay } from "../../display/redisplay";
import {
  anything,
  bool,
  call,
  defalias,
  defmacro,
  defun,
  error,
  flag,
  form,
  isSet,
  NIL,
  number,
  rest,
  setValue,
  signal,
  T,
  toDouble,
  userError,
  type Definition,
  type LispNumber,
  type Value,
} from "../../lisp/kernel";
import { describeKeys } from "../../documentation/describing-characters";
import { singleCommandKeys } from "../input/records";
import { inputArrives } from "../input/sources";

function keyboardQuit(): Value {
  call("deactivate-mark");
  setValue("defining-kbd-macro", NIL);
  return signal("quit");
}

/** (elisp) Beeping. Only a bell that can be heard ends a macro. */
function ding(spareMacro: boolean): Value {
  if (spareMacro || isSet("noninteractive") || !isSet("executing-kbd-macro")) return NIL;
  return userError("Keyboard macro terminated by a command ringing the bell");
}

function undefinedKey(): Value {
  const complaint = `${describeKeys(singleCommandKeys())} is undefined`;
  ding(false);
  if (isSet("defining-kbd-macro")) error(complaint);
  message(complaint);
  setValue("prefix-arg", NIL);
  return NIL;
}

/** (elisp) Waiting */
function sitFor(seconds: LispNumber, noRedisplay: boolean): Value {
  if (isSet("noninteractive")) {
    call("sleep-for", seconds);
    return T;
  }
  if (inputArrives(0)) return NIL;
  if (!noRedisplay) redisplay();
  return bool(!inputArrives(toDouble(seconds)));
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
  defun("ding", [flag], ding),
  defalias("beep", "ding"),
  defun("undefined", [], undefinedKey, { interactive: () => NIL }),
  defun("sit-for", [number, flag], sitFor),
];
