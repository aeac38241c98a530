/** (elisp) Excursions */
import { defspecial, progn, type Definition } from "../lisp/kernel";
import { savingExcursion } from "../buffers/excursion";

export const excursions: Definition[] = [
  defspecial("save-excursion", 0, (body, environment) =>
    savingExcursion(() => progn(body, environment)),
  ),
];
