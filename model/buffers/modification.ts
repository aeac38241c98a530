/** (elisp) Buffer Modification */
import { anything, asBoolean, bool, defun, defvar, NIL, type Definition } from "../lisp/kernel";
import { currentBuffer } from "./buffer-list";
import { bufferOrCurrent } from "./parameters";

export const modification: Definition[] = [
  defvar("inhibit-modification-hooks", NIL, { coerce: asBoolean }),
  defun("buffer-modified-p", [bufferOrCurrent], ({ modified }) => bool(modified)),
  defun("buffer-modified-tick", [bufferOrCurrent], ({ text }) => text.ticks),
  defun("buffer-chars-modified-tick", [bufferOrCurrent], ({ text }) => text.charsTicks),
  defun("set-buffer-modified-p", [anything], (modified) => {
    currentBuffer().modified = modified !== NIL;
    return NIL;
  }),
  defun("restore-buffer-modified-p", [anything], (modified) => {
    currentBuffer().modified = modified !== NIL;
    return modified;
  }),
];
