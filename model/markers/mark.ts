/** (elisp) The Mark: its position, and whether it is active. */
import { currentBuffer } from "../buffers/buffer-list";
import { killLocal } from "../variables/local-variables";
import {
  anything,
  Cons,
  deferror,
  defproperty,
  defun,
  defvar,
  findDefault,
  flag,
  form,
  getValue,
  isSet,
  NIL,
  runHook,
  setLocal,
  setValue,
  signal,
  sym,
  T,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { positionOf, setMarker } from "./markers";

export const TEMPORARY = sym("lambda");
export const ONLY = sym("only");

/** Like `mark`. */
export function markPosition(force = false): Value {
  const usable =
    force ||
    !isSet("transient-mark-mode") ||
    isSet("mark-active") ||
    isSet("mark-even-if-inactive");
  return usable ? positionOf(currentBuffer().mark) : signal("mark-inactive");
}

/** Like `region-active-p`. */
export function isRegionActive(): boolean {
  if (!isSet("transient-mark-mode") || !isSet("mark-active")) return false;
  return markPosition() !== NIL || signal("cl-assertion-failed", form`(mark)`);
}

/** The value to return to, while Transient Mark mode is `(only . OLDVAL)`. */
export function modeBeforeSelection(): Value | undefined {
  const mode = getValue("transient-mark-mode");
  return mode instanceof Cons && mode.car === ONLY ? mode.cdr : undefined;
}

export function restoreMode(mode: Value): void {
  setValue("transient-mark-mode", mode);
  if (mode === findDefault("transient-mark-mode")) killLocal("transient-mark-mode");
}

function activateMark(leaveMode: boolean): Value {
  if (!currentBuffer().mark.buffer || isRegionActive()) return NIL;
  setValue("mark-active", T);
  if (!leaveMode && !isSet("transient-mark-mode")) setLocal("transient-mark-mode", TEMPORARY);
  return runHook("activate-mark-hook");
}

export function deactivateMark(force = false): Value {
  if (!isRegionActive() && !force) return NIL;
  const earlierMode = modeBeforeSelection();
  if (earlierMode !== undefined) restoreMode(earlierMode);
  else if (getValue("transient-mark-mode") === TEMPORARY) killLocal("transient-mark-mode");
  setValue("mark-active", NIL);
  return runHook("deactivate-mark-hook");
}

export function setMark(place: Value): Value {
  if (place === NIL) {
    deactivateMark(true);
    setValue("mark-active", NIL);
    return currentBuffer().mark.detach();
  }
  setMarker(currentBuffer().mark, place);
  return activateMark(true);
}

export const mark: Definition[] = [
  defvar("mark-active", NIL, { local: "always" }),
  defproperty("mark-active", "permanent-local", T),
  defvar("mark-even-if-inactive", T),
  defvar("deactivate-mark", NIL, { local: "when-set" }),
  defvar("activate-mark-hook", NIL),
  defvar("deactivate-mark-hook", NIL),
  deferror("cl-assertion-failed", "Assertion failed"),

  defun("mark", [flag], markPosition),
  defun("mark-marker", [], () => currentBuffer().mark),
  defun("set-mark", [anything], setMark),
  defun("activate-mark", [flag], activateMark),
  defun("deactivate-mark", [flag], deactivateMark),
];
