import type { Definition } from "../lisp/kernel";
import { control } from "./control";
import { patterns } from "./patterns";
import { errors } from "./errors";

export const controlChapter: Definition[] = [...control, ...patterns, ...errors];
