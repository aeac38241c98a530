/** (elisp) Excursions: `save-mark-and-excursion` */
import { currentBuffer } from "../buffers/buffer-list";
import {
  anything,
  cons,
  consCell,
  defmacro,
  defun,
  form,
  getValue,
  isSet,
  LispSymbol,
  NIL,
  rest,
  runHook,
  setValue,
  type Cons,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { copyMarker, positionOf, setMarker } from "../markers/markers";

const saveMark = (): Value => cons(copyMarker(currentBuffer().mark), getValue("mark-active"));

function restoreMark({ car: savedMark, cdr: savedActive }: Cons): Value {
  const { mark } = currentBuffer();
  const [lastPosition, lastActive] = [positionOf(mark), isSet("mark-active")];
  setMarker(mark, savedMark);
  setValue("mark-active", savedActive);
  if (savedActive === NIL) return lastActive ? runHook("deactivate-mark-hook") : NIL;
  return lastActive && lastPosition === positionOf(mark) ? NIL : runHook("activate-mark-hook");
}

export const markExcursion: Definition[] = [
  defun("save-mark-and-excursion--save", [], saveMark),
  defun("save-mark-and-excursion--restore", [consCell], restoreMark),
  defmacro("save-mark-and-excursion", [rest(anything)], (body) => {
    const saved = new LispSymbol("saved-marker");
    return form`(let ((${saved} (save-mark-and-excursion--save)))
      (unwind-protect (save-excursion ${body}) (save-mark-and-excursion--restore ${saved})))`;
  }),
];
