import type { Definition } from "../lisp/kernel";
import { backquote } from "./backquote";

export const evaluation: Definition[] = [...backquote];
