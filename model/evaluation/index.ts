import type { Definition } from "../lisp/kernel";
import { backquote } from "./backquote";
import { evaluating } from "./eval";

export const evaluation: Definition[] = [...backquote, ...evaluating];
