import type { Definition } from "../../lisp/kernel";
import { interactiveCalls } from "./calling";
import { commandHistory } from "./command-history";
import { disabledCommands } from "./disabling";
import { evaluatingExpressions } from "./eval-expression";
import { interactiveForms } from "./interactive-form";
import { prefixArguments } from "./prefix-arguments";
import { genericCommands } from "./alternatives";
import { commandsForModes } from "./command-modes";

export const interactive: Definition[] = [
  ...interactiveForms,
  ...interactiveCalls,
  ...prefixArguments,
  ...commandHistory,

  ...evaluatingExpressions,
  ...disabledCommands,
  ...genericCommands,
  ...commandsForModes,
];
