import type { Definition } from "../lisp/kernel";
import { contents } from "./contents";
import { directories } from "./directories";
import { fileNames } from "./file-names";
import { locating } from "./locating";
import { reading } from "./reading";

export const files: Definition[] = [
  ...fileNames,
  ...directories,
  ...reading,
  ...contents,
  ...locating,
];
