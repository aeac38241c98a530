import type { Definition } from "../../lisp/kernel";
import { marking } from "./marking";
import { moving } from "./moving";
import { adjustingPoint } from "./point-adjustment";
import { typing } from "./typing";
import { wordCommands } from "./words";

export const editing: Definition[] = [
  ...typing,
  ...moving,
  ...marking,

  ...adjustingPoint,
  ...wordCommands,
];
