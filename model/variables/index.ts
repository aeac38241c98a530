import type { Definition } from "../lisp/kernel";
import { addingPlaces } from "./adding-places";
import { aliases } from "./aliases";
import { bindingMacros } from "./binding-macros";
import { connectionLocal } from "./connection-local";
import { applying } from "./file-local/applying";
import { directories } from "./file-local/directories";
import { safety } from "./file-local/safety";
import { localVariableForms } from "./local-variables";
import { namedLet } from "./named-let";
import { places } from "./places";
import { restrictedValues } from "./restricted-values";
import { variableValues } from "./values";
import { watchers } from "./watchers";

export const variables: Definition[] = [
  ...places,
  ...addingPlaces,
  ...localVariableForms,
  ...variableValues,
  ...aliases,
  ...bindingMacros,
  namedLet,
  ...watchers,
  ...restrictedValues,
  ...safety,
  ...directories,
  ...applying,
  ...connectionLocal,
];
