/** (elisp) Deletion */
import {
  anything,
  call,
  defun,
  fixnum,
  flag,
  NIL,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { currentBuffer } from "../buffers/buffer-list";
import { deleteText } from "../buffers/changes";
import { checkWithinEnds } from "../positions/motion";
import { widen } from "../positions/narrowing";
import { checkRegion } from "../buffers/parameters";

const extractRegion = (from: Value, to: Value): Value => deleteText(...checkRegion(from, to));

function deleteRegion(from: Value, to: Value): Value {
  extractRegion(from, to);
  return NIL;
}

function deleteChar(count: number, kill: boolean): Value {
  const { point } = currentBuffer();
  if (kill) {
    checkRegion(point, point + count);
    call("kill-region", point, point + count);
    return NIL;
  }
  checkWithinEnds(point + count);
  return deleteRegion(point, point + count);
}

function eraseBuffer(): Value {
  widen(currentBuffer());
  return deleteRegion(1, currentBuffer().pointMax);
}

export const deletion: Definition[] = [
  defun("delete-region", [anything, anything], deleteRegion, { interactive: "r" }),
  defun("delete-and-extract-region", [anything, anything], extractRegion),
  defun("delete-char", [fixnum, flag], deleteChar, { interactive: "p\nP" }),
  defun("erase-buffer", [], eraseBuffer, { interactive: "*" }),
];
