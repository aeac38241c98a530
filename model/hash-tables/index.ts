import type { Definition } from "../lisp/kernel";
import { definingHash } from "./defining-hash";
import { hashTableAccess } from "./hash-tables";

export const hashTables: Definition[] = [...hashTableAccess, ...definingHash];
