/** (elisp) Excursions */
import { defspecial, progn, unwindProtect, type Definition } from "../lisp/kernel";
import { markerAt } from "../buffers/buffer";
import { currentBuffer, setBuffer } from "../buffers/buffer-list";
import { setPoint } from "../buffers/point";

/** Like `save-excursion`. */
export function savingExcursion<Result>(body: () => Result): Result {
  const saved = markerAt(currentBuffer(), currentBuffer().point);
  return unwindProtect(body, () => {
    if (!saved.buffer) return;
    setBuffer(saved.buffer);
    setPoint(saved.detach().position);
  });
}

export const excursions: Definition[] = [
  defspecial("save-excursion", 0, (body, environment) =>
    savingExcursion(() => progn(body, environment)),
  ),
];
