import type { Definition } from "../lisp/kernel";
import { arithmetic } from "./arithmetic";
import { math } from "./math";

export const numbers: Definition[] = [...arithmetic, ...math];
