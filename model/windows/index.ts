import type { Definition } from "../lisp/kernel";
import { layout } from "./layout";
import { windows } from "./windows";

export const windowsChapter: Definition[] = [...layout, ...windows];
