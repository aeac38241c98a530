import type { Definition } from "../lisp/kernel";
import { currentBufferForms } from "./current-buffer";
import { lifecycle } from "./lifecycle";
import { modification } from "./modification";
import { readOnly } from "./read-only";

export const buffers: Definition[] = [
  ...currentBufferForms,
  ...lifecycle,

  ...modification,
  ...readOnly,
];
