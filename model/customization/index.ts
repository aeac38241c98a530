import type { Definition } from "../lisp/kernel";
import { userOptions } from "./user-options";

export const customization: Definition[] = [...userOptions];
