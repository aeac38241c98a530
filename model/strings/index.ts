import type { Definition } from "../lisp/kernel";
import { caseConversion } from "./case-conversion";
import { stringEditing } from "./string-editing";
import { strings } from "./strings";
import { textComparison } from "./text-comparison";

export const stringsChapter: Definition[] = [
  ...caseConversion,
  ...stringEditing,
  ...strings,
  ...textComparison,
];
