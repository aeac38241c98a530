import type { Definition } from "../lisp/kernel";
import { controlMacros } from "./control";
import { destructuring } from "./destructuring";
import { errors } from "./errors";
import { generators } from "./generators";
import { handlerBind } from "./handler-bind";
import { iteration } from "./iteration";
import { patternKinds } from "./pattern-kinds";
import { patterns } from "./patterns";

export const control: Definition[] = [
  ...controlMacros,
  ...iteration,
  ...patterns,
  ...patternKinds,
  ...destructuring,
  generators,
  ...errors,
  ...handlerBind,
];
