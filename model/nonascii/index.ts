import type { Definition } from "../lisp/kernel";
import { byteOffsets } from "./byte-offsets";
import { caseTables } from "./case-tables";
import { characterNames } from "./character-names";
import { codingSystems } from "./coding-systems";
import { explicitEncoding } from "./explicit-encoding";
import { filePositions } from "./file-positions";
import { representations } from "./representations";
import { unibyteBuffers } from "./unibyte-buffers";

export const nonascii: Definition[] = [
  ...byteOffsets,
  ...caseTables,
  ...characterNames,
  ...filePositions,
  ...codingSystems,
  ...explicitEncoding,
  ...representations,
  ...unibyteBuffers,
];
