import type { Definition } from "../../lisp/kernel";
import { mousePositions } from "./positions";
import { classifyingEvents } from "./classifying";

export const events: Definition[] = [...mousePositions, ...classifyingEvents];
