import type { Definition } from "../lisp/kernel";
import { acceptingOutput } from "./accepting-output";

export const processes: Definition[] = [...acceptingOutput];
