import type { Definition } from "../lisp/kernel";
import { streams } from "./streams";

export const readAndPrint: Definition[] = [...streams];
