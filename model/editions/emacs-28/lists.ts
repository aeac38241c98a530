import type { Definition } from "../../lisp/kernel";
import { propertyListsWithoutPredicates } from "../../lists/associations";

export const delta: Definition[] = [...propertyListsWithoutPredicates];
