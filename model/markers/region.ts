/** (elisp) The Region */
import { currentBuffer } from "../buffers/buffer-list";
import {
  above,
  apply,
  bool,
  call,
  cdr,
  defun,
  defvar,
  error,
  getValue,
  isSet,
  NIL,
  sym,
  type Definition,
} from "../lisp/kernel";
import { isRegionActive, markPosition } from "./mark";

/** A mark outside the accessible portion counts as being at its edge. */
function limits(): [beginning: number, end: number] {
  const buffer = currentBuffer();
  if (markPosition() === NIL) error("The mark is not set now, so there is no region");
  const mark = buffer.clip(buffer.mark.position);
  return [Math.min(mark, buffer.point), Math.max(mark, buffer.point)];
}

function shouldUseRegion(): boolean {
  if (!isRegionActive()) return false;
  const [beginning, end] = limits();
  return beginning < end || isSet("use-empty-active-region");
}

export const region: Definition[] = [
  defvar("use-empty-active-region", NIL),
  defun("region-beginning", [], () => limits()[0]),
  defun("region-end", [], () => limits()[1]),
  defun("region-bounds", [], () =>
    apply(getValue(above("region-extract-function")), [sym("bounds")]),
  ),
  defun("region-noncontiguous-p", [], () => {
    const bounds = call("region-bounds");
    return cdr(bounds) === NIL ? NIL : bounds;
  }),
  defun("region-active-p", [], () => bool(isRegionActive())),
  defun("use-region-p", [], () => bool(shouldUseRegion())),
  defun("use-region-beginning", [], () => (shouldUseRegion() ? limits()[0] : NIL)),
  defun("use-region-end", [], () => (shouldUseRegion() ? limits()[1] : NIL)),
];
