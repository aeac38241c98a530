import type { Definition } from "../lisp/kernel";
import { activeKeymaps } from "./active-maps";
import { changingBindings } from "./bindings";
import { creatingKeymaps } from "./creating";
import { keymapsByNotation } from "./notation";
import { standardKeymaps } from "./default-bindings";
import { keyNotation } from "./key-notation";

export const keymaps: Definition[] = [
  ...activeKeymaps,
  ...changingBindings,
  ...creatingKeymaps,
  ...keymapsByNotation,
  ...standardKeymaps,
  ...keyNotation,
];
