import { defsynonym, type Definition } from "../../lisp/kernel";

export const delta: Definition[] = [defsynonym("wholenump", "natnump")];
