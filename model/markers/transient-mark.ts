/** (elisp) The Mark: Transient Mark mode, and shift selection, which turns it on for a while. */
import {
  above,
  anythingOrNil,
  bool,
  call,
  cons,
  defun,
  defvar,
  findDefault,
  form,
  getValue,
  isNumber,
  isSet,
  NIL,
  runHook,
  setDefault,
  setLocal,
  sym,
  T,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { deactivateMark, modeBeforeSelection, ONLY, restoreMode, TEMPORARY } from "./mark";
import { pushMark } from "./mark-ring";

function switchMode(argument: Value): Value {
  const enable =
    argument === sym("toggle")
      ? findDefault("transient-mark-mode") === NIL
      : !isNumber(argument) || call("<", argument, 1) === NIL;
  setDefault("transient-mark-mode", bool(enable));
  runHook("transient-mark-mode-hook");
  return bool(enable);
}

function startSelection(): Value {
  if (getValue("shift-select-mode") === sym("permanent")) {
    return isSet("mark-active") ? NIL : pushMark(NIL, false, true);
  }
  if (isSet("mark-active") && modeBeforeSelection() !== undefined) return NIL;
  const mode = getValue("transient-mark-mode");
  setLocal("transient-mark-mode", cons(ONLY, mode === TEMPORARY ? NIL : mode));
  return pushMark(NIL, false, true);
}

function endSelection(): Value {
  const earlierMode = modeBeforeSelection();
  if (earlierMode === undefined) return NIL;
  restoreMode(earlierMode);
  return deactivateMark();
}

export const transientMark: Definition[] = [
  defvar("transient-mark-mode", NIL),
  defvar("transient-mark-mode-hook", NIL),
  defvar("shift-select-mode", T),
  defun("transient-mark-mode", [anythingOrNil], switchMode, {
    interactive: () =>
      form`(list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle))`,
  }),
  defun("handle-shift-selection", [], () =>
    isSet("shift-select-mode") && isSet(above("this-command-keys-shift-translated"))
      ? startSelection()
      : endSelection(),
  ),
];
