import type { Definition } from "../lisp/kernel";
import { symbolBasics } from "./symbols";

export const symbols: Definition[] = [...symbolBasics];
