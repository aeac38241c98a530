import type { Definition } from "../lisp/kernel";
import { frameParameters } from "./frame-parameters";
import { theFrame } from "./frames";
import { screenKinds } from "./screen";
import { inputFocus } from "./focus";

export const frames: Definition[] = [
  ...screenKinds,
  ...theFrame,
  ...frameParameters,
  ...inputFocus,
];
