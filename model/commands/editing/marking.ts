/** (emacs) Setting Mark, (emacs) Mark Ring, (emacs) Disabled Transient Mark */
import { currentBuffer } from "../../buffers/buffer-list";
import { killLocal } from "../../variables/local-variables";
import { setPoint } from "../../buffers/point";
import {
  above,
  anything,
  bool,
  call,
  Cons,
  defun,
  defvar,
  flag,
  getValue,
  isSet,
  NIL,
  setValue,
  str,
  sym,
  T,
  userError,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import {
  deactivateMark,
  isRegionActive,
  markPosition,
  modeBeforeSelection,
  setMark,
  TEMPORARY,
} from "../../markers/mark";
import { prefixNumericValue } from "../../positions/counts";

const SET_MARK_COMMAND = sym("set-mark-command");
const POP_COMMAND = sym("pop-to-mark-command");

const checkMarkIsSet = (): number =>
  currentBuffer().mark.buffer
    ? currentBuffer().mark.position
    : userError("No mark set in this buffer");

function announce(text: string): Value {
  return call("message", str(text));
}

function pushMarkCommand(always: boolean, quietly = false): Value {
  if (always || markPosition(true) !== currentBuffer().point)
    return call("push-mark", NIL, bool(quietly), T);
  call("activate-mark", T);
  return quietly ? NIL : announce("Mark activated");
}

function popToMark(): Value {
  if (checkMarkIsSet() === currentBuffer().point) announce("Mark popped");
  setPoint(checkMarkIsSet());
  return call("pop-mark");
}

function toggleMark(): Value {
  const wasActive = isRegionActive();
  call(wasActive ? "deactivate-mark" : "activate-mark");
  return announce(wasActive ? "Mark deactivated" : "Mark activated");
}

function setMarkCommand(prefix: Value): Value {
  if (getValue("transient-mark-mode") === TEMPORARY) killLocal("transient-mark-mode");
  else if (modeBeforeSelection() !== undefined) deactivateMark();
  if (prefix instanceof Cons && prefixNumericValue(prefix) > 4) return pushMarkCommand(false);
  const isTyped = getValue("this-command") === SET_MARK_COMMAND;
  const popsAgain =
    isTyped && isSet("set-mark-command-repeat-pop") && getValue("last-command") === POP_COMMAND;
  if (prefix === NIL && !popsAgain) {
    const isRepeated = isTyped && getValue("last-command") === SET_MARK_COMMAND;
    return isRepeated ? toggleMark() : pushMarkCommand(!isTyped);
  }
  if (isTyped) setValue("this-command", POP_COMMAND);
  return popToMark();
}

/** The argument reverses what Transient Mark mode would do to the mark's activity. */
function exchangePointAndMark(reversed: boolean): Value {
  const mark = checkMarkIsSet();
  const isShiftSelected = modeBeforeSelection() !== undefined;
  setMark(currentBuffer().point);
  setPoint(mark);
  if (!isShiftSelected) call(reversed === isRegionActive() ? "deactivate-mark" : "activate-mark");
  return NIL;
}

function markWholeBuffer(): Value {
  call("push-mark");
  call("push-mark", currentBuffer().pointMax, NIL, T);
  return call("goto-char", call(above("minibuffer-prompt-end")));
}

export const marking: Definition[] = [
  defvar("set-mark-command-repeat-pop", NIL),
  defun("set-mark-command", [anything], setMarkCommand, { interactive: "P" }),
  defun(
    "push-mark-command",
    [anything, flag],
    (always, quietly) => pushMarkCommand(always !== NIL, quietly),
    { interactive: "P" },
  ),
  defun("pop-to-mark-command", [], popToMark, { interactive: "" }),
  defun("exchange-point-and-mark", [flag], exchangePointAndMark, { interactive: "P" }),
  defun("mark-whole-buffer", [], markWholeBuffer, { interactive: "" }),
];
