import { call, str, type Definition } from "../../lisp/kernel";
import { failedExpansion } from "../policies";

export const delta: Definition[] = [
  failedExpansion.set((complaint) => void call("message", str("%s"), str(complaint))),
];
