import type { Definition } from "../../lisp/kernel";
import { notUnibyteMessage } from "../policies";

export const delta: Definition[] = [
  notUnibyteMessage.set((index) => `Can’t convert the ${index}th character to unibyte`),
];
