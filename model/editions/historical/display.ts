import {
  anything,
  anythingOrNil,
  car,
  cdr,
  cons,
  defun,
  NIL,
  type Definition,
} from "../../lisp/kernel";
import { bitmapsAt } from "../../display/fringes";
import { makeReporter } from "../../display/progress";
import { windowOrSelected } from "../../windows/window";

export const delta: Definition[] = [
  defun(
    "make-progress-reporter",
    [anything, anything, anything, anythingOrNil, anythingOrNil, anythingOrNil],
    makeReporter,
  ),
  defun("fringe-bitmaps-at-pos", [anythingOrNil, windowOrSelected], (place, window) => {
    const bitmaps = bitmapsAt(place, window);
    return bitmaps === NIL ? NIL : cons(car(bitmaps), car(cdr(bitmaps)));
  }),
];
