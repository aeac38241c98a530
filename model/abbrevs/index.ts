import type { Definition } from "../lisp/kernel";
import { abbrevTables } from "./abbrev-tables";

export const abbrevs: Definition[] = [...abbrevTables];
