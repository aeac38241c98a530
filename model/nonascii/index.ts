import type { Definition } from "../lisp/kernel";
import { positionBytes } from "./byte-offsets";

export const nonascii: Definition[] = [positionBytes];
