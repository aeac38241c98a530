import type { Definition } from "../lisp/kernel";
import { autoloading } from "./autoloading";
import { namedFeatures } from "./named-features";

export const loading: Definition[] = [...autoloading, ...namedFeatures];
