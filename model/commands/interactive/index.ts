import type { Definition } from "../../lisp/kernel";
import { interactiveCalls } from "./calling";
import { commandHistory } from "./command-history";
import { disabledCommands } from "./disabling";
import { evaluatingExpressions } from "./eval-expression";
import { interactiveForms } from "./interactive-form";
import { prefixArguments } from "./prefix-arguments";

export const interactive: Definition[] = [
  ...interactiveForms,
  ...interactiveCalls,
  ...prefixArguments,
  ...commandHistory,

  ...evaluatingExpressions,
  ...disabledCommands,
];
