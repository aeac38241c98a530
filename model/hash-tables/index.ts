import type { Definition } from "../lisp/kernel";
import { hashTableAccess } from "./hash-tables";

export const hashTables: Definition[] = [...hashTableAccess];
