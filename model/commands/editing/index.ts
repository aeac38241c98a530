import type { Definition } from "../../lisp/kernel";
import { fields } from "./fields";
import { killing } from "./killing";
import { marking } from "./marking";
import { moving } from "./moving";
import { adjustingPoint } from "./point-adjustment";
import { typing } from "./typing";
import { wordCommands } from "./words";
import { yanking } from "./yanking";

export const editing: Definition[] = [
  ...typing,
  ...moving,
  ...marking,
  ...killing,
  ...yanking,
  ...fields,
  ...adjustingPoint,
  ...wordCommands,
];
