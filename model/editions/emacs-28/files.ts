import type { Definition } from "../../lisp/kernel";
import { pointEndsReplacement } from "../policies";

export const delta: Definition[] = [pointEndsReplacement.set(false)];
