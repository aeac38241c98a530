import type { Definition } from "../lisp/kernel";
import { equality } from "./equality";
import { typePredicates } from "./type-predicates";

export const dataTypes: Definition[] = [...equality, ...typePredicates];
