import type { Definition } from "../../lisp/kernel";
import { latin1IsDescribedAsMeta } from "../policies";

export const delta: Definition[] = [latin1IsDescribedAsMeta.set(true)];
