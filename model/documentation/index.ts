import type { Definition } from "../lisp/kernel";
import { describingKeys } from "./describing-characters";
import { documentationStrings } from "./documentation";

export const documentation: Definition[] = [...documentationStrings, ...describingKeys];
