import type { Definition } from "../lisp/kernel";
import { declarations } from "./declarations";
import { advice } from "./advice";
import { functions } from "./functions";

export const functionsChapter: Definition[] = [...declarations, ...advice, ...functions];
