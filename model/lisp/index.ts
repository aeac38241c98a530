import type { Definition } from "./catalog";
import { specialForms } from "./special-forms";

export const lisp: Definition[] = [specialForms].flat();
