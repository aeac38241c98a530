import type { Definition } from "../../lisp/kernel";
import { mousePositions } from "./positions";
import { classifyingEvents } from "./classifying";
import { keyNotation } from "./key-notation";
import { stringsOfEvents } from "./keys";

export const events: Definition[] = [
  ...mousePositions,
  ...classifyingEvents,

  ...keyNotation,
  ...stringsOfEvents,
];
