import type { Definition } from "../../lisp/kernel";
import { mousePositions } from "./positions";
import { classifyingEvents } from "./classifying";
import { screenPositions } from "./screen-positions";
import { scrollBarEvents } from "./scroll-bars";

export const events: Definition[] = [
  ...mousePositions,
  ...classifyingEvents,
  ...screenPositions,
  ...scrollBarEvents,
];
