import type { Definition } from "../lisp/kernel";
import { associations } from "./associations";
import { listBasics } from "./lists";

export const lists: Definition[] = [...associations, ...listBasics];
