import type { Definition } from "../../lisp/kernel";
import { elapsedTimeRules } from "../policies";
import { version } from "../../os/environment";

export const delta: Definition[] = [
  elapsedTimeRules.set({ flags: "z", trims: false, countsFractions: false, mayBeEmpty: true }),

  ...version(28, 2),
];
