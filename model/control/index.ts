import type { Definition } from "../lisp/kernel";
import { patterns } from "./patterns";
import { handlerBind } from "./handler-bind";
import { errors } from "./errors";
import { controlMacros } from "./control";

export const control: Definition[] = [...controlMacros, ...patterns, ...errors, ...handlerBind];
