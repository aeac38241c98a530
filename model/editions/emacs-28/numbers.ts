import { defsynonym, type Definition } from "../../lisp/kernel";
import { rejectsRandomLimit } from "../policies";

export const delta: Definition[] = [
  defsynonym("wholenump", "natnump"),
  rejectsRandomLimit.set(false),
];
