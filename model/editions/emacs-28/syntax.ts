import type { Definition } from "../../lisp/kernel";
import { escapesCountInComments } from "../policies";

export const delta: Definition[] = [escapesCountInComments.set(false)];
