import type { Definition } from "../lisp/kernel";
import { associations } from "./associations";
import { lists } from "./lists";

export const listsChapter: Definition[] = [...associations, ...lists];
