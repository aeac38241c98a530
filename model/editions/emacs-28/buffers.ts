import { runHook, type Definition } from "../../lisp/kernel";
import { announceIndirectBuffer, ticksForChange } from "../policies";

export const delta: Definition[] = [
  ticksForChange.set(() => 1),
  announceIndirectBuffer.set(() => runHook("buffer-list-update-hook")),
];
