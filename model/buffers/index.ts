import type { Definition } from "../lisp/kernel";
import { currentBufferForms } from "./current-buffer";
import { lifecycle } from "./lifecycle";
import { modification } from "./modification";
import { readOnly } from "./read-only";
import { indirectBuffers } from "./indirect-buffers";

export const buffers: Definition[] = [
  ...currentBufferForms,
  ...lifecycle,
  ...indirectBuffers,

  ...modification,
  ...readOnly,
];
