import type { Definition } from "../lisp/kernel";
import { boolVectors } from "./bool-vectors";
import { charTables } from "./char-tables";
import { rings } from "./rings";
import { seq } from "./seq";
import { seqMacros } from "./seq-macros";
import { seqParts } from "./seq-parts";
import { sorting } from "./sorting";
import { sequenceBasics } from "./sequences";

export const sequences: Definition[] = [
  ...seq,
  ...seqParts,
  ...seqMacros,
  ...rings,
  ...boolVectors,
  ...charTables,
  ...sequenceBasics,
  ...sorting,
];
