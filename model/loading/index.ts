import type { Definition } from "../lisp/kernel";
import { autoloading } from "./autoloading";

export const loading: Definition[] = [...autoloading];
