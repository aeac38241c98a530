import type { Definition } from "../lisp/kernel";
import { layout } from "./layout";
import { windowBasics } from "./windows";

export const windows: Definition[] = [...layout, ...windowBasics];
