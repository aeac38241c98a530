import type { Definition } from "../lisp/kernel";
import { hashTables } from "./hash-tables";

export const hashTablesChapter: Definition[] = [...hashTables];
