import type { Definition } from "../lisp/kernel";
import { caseConversion } from "./case-conversion";
import { formatSpec } from "./format-spec";
import { orderings } from "./orderings";
import { stringEditing } from "./string-editing";
import { textComparison } from "./text-comparison";
import { stringBasics } from "./strings";

export const strings: Definition[] = [
  ...caseConversion,
  ...formatSpec,
  ...orderings,
  ...stringEditing,
  ...stringBasics,
  ...textComparison,
];
