/** (elisp) Point, Character Motion, Buffer End Motion */
import {
  anything,
  compareNumbers,
  defun,
  fixnum,
  NIL,
  numberOrMarker,
  optional,
  signal,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { currentBuffer } from "../buffers/buffer-list";
import { bufferOrCurrent, smallPosition } from "../buffers/parameters";
import { setPoint } from "../buffers/point";

/** Signals when a position lies beyond either end of the accessible portion. */
export function checkWithinEnds(position: number): void {
  if (position < currentBuffer().pointMin) signal("beginning-of-buffer");
  if (position > currentBuffer().pointMax) signal("end-of-buffer");
}

function moveBy(count: number): Value {
  const target = currentBuffer().point + count;
  setPoint(target);
  checkWithinEnds(target);
  return NIL;
}

function gotoChar(place: Value): Value {
  setPoint(smallPosition(place));
  return place;
}

export const motion: Definition[] = [
  defun("point", [], () => currentBuffer().point),
  defun("point-min", [], () => currentBuffer().pointMin),
  defun("point-max", [], () => currentBuffer().pointMax),
  defun("buffer-size", [bufferOrCurrent], ({ size }) => size),
  defun("goto-char", [anything], gotoChar, { interactive: "NGoto char: " }),
  defun("forward-char", [optional(fixnum)], (count = 1) => moveBy(count), { interactive: "^p" }),
  defun("backward-char", [optional(fixnum)], (count = 1) => moveBy(-count), { interactive: "^p" }),
  defun(
    "buffer-end",
    [numberOrMarker],
    (side) => currentBuffer()[compareNumbers(side, 0) > 0 ? "pointMax" : "pointMin"],
  ),
];
