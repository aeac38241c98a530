import type { Definition } from "../../lisp/kernel";
import { samePropertyValue } from "../policies";

export const delta: Definition[] = [samePropertyValue.set((a, b) => a === b)];
