/** (elisp) Accessing Scroll */
import { anything, call, car, cdr, defun, type Definition } from "../../lisp/kernel";

export const scrollBarEvents: Definition[] = [
  defun("scroll-bar-event-ratio", [anything], (event) => call("nth", 2, event)),
  defun("scroll-bar-scale", [anything, anything], (ratio, total) =>
    call("truncate", call("*", car(ratio), total), cdr(ratio)),
  ),
];
