import type { Definition } from "../lisp/kernel";
import { byteOffsets } from "./byte-offsets";
import { codingSystems } from "./coding-systems";
import { explicitEncoding } from "./explicit-encoding";
import { representations } from "./representations";
import { unibyteBuffers } from "./unibyte-buffers";

export const nonascii: Definition[] = [
  ...byteOffsets,
  ...codingSystems,
  ...explicitEncoding,
  ...representations,
  ...unibyteBuffers,
];
