/** (elisp) Excursions */
import { unwindProtect } from "../lisp/kernel";
import { markerAt } from "./buffer";
import { currentBuffer, setBuffer } from "./buffer-list";
import { setPoint } from "./point";

/** Like `save-excursion`. */
export function savingExcursion<Result>(body: () => Result): Result {
  const saved = markerAt(currentBuffer(), currentBuffer().point);
  return unwindProtect(body, () => {
    if (!saved.buffer) return;
    setBuffer(saved.buffer);
    setPoint(saved.detach().position);
  });
}
