import type { Definition } from "../lisp/kernel";
import { seq } from "./seq";
import { charTables } from "./char-tables";
import { sequences } from "./sequences";
import { sorting } from "./sorting";

export const sequencesChapter: Definition[] = [...seq, ...charTables, ...sequences, ...sorting];
