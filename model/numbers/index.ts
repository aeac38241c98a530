import type { Definition } from "../lisp/kernel";
import { arithmetic } from "./arithmetic";
import { floats } from "./floats";
import { math } from "./math";
import { randomNumbers } from "./random";

export const numbers: Definition[] = [...arithmetic, ...floats, ...math, ...randomNumbers];
