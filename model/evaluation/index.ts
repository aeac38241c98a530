import type { Definition } from "../lisp/kernel";
import { backquote } from "./backquote";
import { backtrace } from "./backtrace";
import { evaluating } from "./eval";

export const evaluation: Definition[] = [...backquote, ...backtrace, ...evaluating];
