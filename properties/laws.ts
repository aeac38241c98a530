import type { Invariant } from "./area";
import { lisp, type Lisp } from "./generators";

/** An invariant about two values, which the claim calls `a` and `b`. */
export const law = (name: string, a: Lisp, b: Lisp, claim: string): Invariant => ({
  name,
  program: lisp`(setq a ${a} b ${b})`.map((setting) => [setting, claim]),
});
