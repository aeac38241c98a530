import type { Definition } from "../lisp/kernel";
import { declarations } from "./declarations";
import { advice } from "./advice";
import { definingFunctions } from "./defining";
import { functionBasics } from "./functions";

export const functions: Definition[] = [
  ...declarations,
  ...advice,
  ...functionBasics,
  ...definingFunctions,
];
