import type { Definition } from "../../lisp/kernel";
import { ticksForChange } from "../policies";

export const delta: Definition[] = [ticksForChange.set(() => 1)];
