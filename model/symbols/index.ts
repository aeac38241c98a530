import type { Definition } from "../lisp/kernel";
import { symbols } from "./symbols";

export const symbolsChapter: Definition[] = [...symbols];
