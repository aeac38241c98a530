/** (elisp) Near Point, Buffer Contents */
import {
  anything,
  anythingOrNil,
  apply,
  bool,
  call,
  defun,
  defunmodelled,
  defvar,
  flag,
  getValue,
  NIL,
  optional,
  sym,
  type Definition,
} from "../lisp/kernel";
import { currentBuffer } from "../buffers/buffer-list";
import { positionByBytes } from "../nonascii/byte-offsets";
import { checkRegion } from "../buffers/parameters";
import { NEWLINE } from "../buffers/storage/text";

const charAfter = (at = currentBuffer().point): number | undefined => currentBuffer().charAfter(at);
const charBefore = (at = currentBuffer().point): number | undefined => charAfter(at - 1);

export const contents: Definition[] = [
  defunmodelled("buffer-access-fontify-functions"),
  defun("char-after", [optional(positionByBytes)], (at) => charAfter(at) ?? NIL),
  defun("char-before", [optional(positionByBytes)], (at) => charBefore(at) ?? NIL),
  defun("following-char", [], () => charAfter() ?? 0),
  defun("preceding-char", [], () => charBefore() ?? 0),
  defun("bobp", [], () => bool(charBefore() === undefined)),
  defun("eobp", [], () => bool(charAfter() === undefined)),
  defun("bolp", [], () => bool((charBefore() ?? NEWLINE) === NEWLINE)),
  defun("eolp", [], () => bool((charAfter() ?? NEWLINE) === NEWLINE)),
  defun("buffer-substring", [anything, anything], (from, to) =>
    currentBuffer().substring(...checkRegion(from, to)),
  ),
  defun("buffer-substring-no-properties", [anything, anything], (from, to) =>
    currentBuffer().plainSubstring(...checkRegion(from, to)),
  ),
  defun("buffer-string", [], () => {
    const buffer = currentBuffer();
    return buffer.substring(buffer.pointMin, buffer.pointMax);
  }),
  defvar("filter-buffer-substring-function", sym("buffer-substring--filter")),
  defun("buffer-substring--filter", [anything, anything, flag], (from, to, deletes) =>
    call(deletes ? "delete-and-extract-region" : "buffer-substring", from, to),
  ),
  defun("filter-buffer-substring", [anything, anything, anythingOrNil], (...args) =>
    apply(getValue("filter-buffer-substring-function"), args),
  ),
];
