import type { Definition } from "../../lisp/kernel";
import { commandCycle } from "./command-cycle";
import { focusEvents } from "./focus-events";
import { keyboardMacros } from "./macros";
import { quitting } from "./quitting";
import { recursiveEditing } from "./recursive-edit";
import { transientMaps } from "./transient-maps";
import { undefinedKeys } from "./undefined-keys";

export const loop: Definition[] = [
  ...commandCycle,
  ...focusEvents,
  ...keyboardMacros,
  ...quitting,
  ...recursiveEditing,
  ...transientMaps,
  ...undefinedKeys,
];
