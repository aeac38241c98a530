import type { Definition } from "../lisp/kernel";
import { mark } from "./mark";
import { markRing } from "./mark-ring";
import { markerFunctions } from "./markers";
import { region } from "./region";
import { transientMark } from "./transient-mark";

export const markers: Definition[] = [
  ...markerFunctions,
  ...mark,
  ...markRing,
  ...transientMark,

  ...region,
];
