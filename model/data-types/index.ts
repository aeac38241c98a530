import type { Definition } from "../lisp/kernel";
import { equality } from "./equality";
import { finalizers } from "./finalizers";
import { typePredicates } from "./type-predicates";

export const dataTypes: Definition[] = [...equality, ...finalizers, ...typePredicates];
