import type { Definition } from "../../lisp/kernel";
import { readsFractionSlash } from "../policies";

export const delta: Definition[] = [readsFractionSlash.set(false)];
