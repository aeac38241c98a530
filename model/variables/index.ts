import type { Definition } from "../lisp/kernel";
import { places } from "./places";
import { localVariableForms } from "./local-variables";
import { variableValues } from "./values";
import { watchers } from "./watchers";
import { bindingMacros } from "./binding-macros";

export const variables: Definition[] = [
  ...places,
  ...localVariableForms,
  ...variableValues,
  ...bindingMacros,
  ...watchers,
];
