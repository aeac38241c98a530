import type { Definition } from "../lisp/kernel";
import { definingMacros } from "./defining";
import { expansion } from "./expansion";

export const macros: Definition[] = [...definingMacros, ...expansion];
