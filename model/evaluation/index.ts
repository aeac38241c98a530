import type { Definition } from "../lisp/kernel";
import { backquote } from "./backquote";
import { backtrace } from "./backtrace";
import { thunks } from "./deferred";
import { evaluating } from "./eval";

export const evaluation: Definition[] = [...backquote, ...backtrace, ...evaluating, thunks];
