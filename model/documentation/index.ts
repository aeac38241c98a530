import type { Definition } from "../lisp/kernel";
import { documentation } from "./documentation";
import { describingKeys } from "./describing-characters";

export const documentationChapter: Definition[] = [...documentation, ...describingKeys];
