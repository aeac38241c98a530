import type { Definition } from "../lisp/kernel";
import { descriptors } from "./descriptors";
import { syntaxMotion } from "./motion";
import { parsing } from "./parsing";
import { syntaxTables } from "./tables";

export const syntax: Definition[] = [...descriptors, ...syntaxMotion, ...parsing, ...syntaxTables];
