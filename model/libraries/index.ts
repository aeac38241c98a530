import type { Definition } from "../lisp/kernel";
import { clLib } from "./cl-lib";
import { subrX } from "./subr-x";

export const libraries: Definition[] = [...clLib, ...subrX];
