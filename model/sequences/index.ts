import type { Definition } from "../lisp/kernel";
import { seq } from "./seq";
import { boolVectors } from "./bool-vectors";
import { charTables } from "./char-tables";
import { sorting } from "./sorting";
import { sequenceBasics } from "./sequences";

export const sequences: Definition[] = [
  ...seq,
  ...boolVectors,
  ...charTables,
  ...sequenceBasics,
  ...sorting,
];
