import type { Definition } from "../lisp/kernel";
import { places } from "./places";
import { localVariableForms } from "./local-variables";

export const variables: Definition[] = [...places, ...localVariableForms];
