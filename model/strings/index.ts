import type { Definition } from "../lisp/kernel";
import { caseConversion } from "./case-conversion";
import { stringEditing } from "./string-editing";
import { textComparison } from "./text-comparison";
import { stringBasics } from "./strings";

export const strings: Definition[] = [
  ...caseConversion,
  ...stringEditing,
  ...stringBasics,
  ...textComparison,
];
