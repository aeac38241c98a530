import type { Definition } from "../lisp/kernel";
import { input } from "./input";
import { output } from "./output";
import { outputVariables } from "./output-variables";
import { prettyPrinting } from "./pretty-printing";

export const readAndPrint: Definition[] = [...input, ...output, ...outputVariables, prettyPrinting];
