import type { Definition } from "../lisp/kernel";
import { byteOffsets } from "./byte-offsets";
import { unibyteBuffers } from "./unibyte-buffers";

export const nonascii: Definition[] = [...byteOffsets, ...unibyteBuffers];
