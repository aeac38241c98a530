import type { Definition } from "../lisp/kernel";
import { associations } from "./associations";
import { listVariables } from "./list-variables";
import { listBasics } from "./lists";
import { propertyLists } from "./property-lists";
import { sets } from "./sets";

export const lists: Definition[] = [
  ...listBasics,
  ...listVariables,
  ...sets,
  ...associations,
  ...propertyLists,
];
