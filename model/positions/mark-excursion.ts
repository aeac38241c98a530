/** (elisp) Excursions: `save-mark-and-excursion` */
import { currentBuffer } from "../buffers/buffer-list";
import {
  getValue,
  isSet,
  NIL,
  runHook,
  setValue,
  unwindProtect,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { copyMarker, positionOf, setMarker } from "../markers/markers";
import { defwrapper } from "../control/wrappers";
import { savingExcursion } from "../buffers/excursion";

function restoreMark(savedMark: Value, savedActive: Value): void {
  const { mark } = currentBuffer();
  const [lastPosition, lastActive] = [positionOf(mark), isSet("mark-active")];
  setMarker(mark, savedMark);
  setValue("mark-active", savedActive);
  if (savedActive === NIL) {
    if (lastActive) runHook("deactivate-mark-hook");
  } else if (!lastActive || lastPosition !== positionOf(mark)) runHook("activate-mark-hook");
}

export const markExcursion: Definition[] = [
  defwrapper("save-mark-and-excursion", (body) => {
    const [mark, active] = [copyMarker(currentBuffer().mark), getValue("mark-active")];
    return unwindProtect(
      () => savingExcursion(body),
      () => restoreMark(mark, active),
    );
  }),
];
