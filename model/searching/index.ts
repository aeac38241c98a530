import type { Definition } from "../lisp/kernel";
import { bufferSearch } from "./buffer-search";
import { standardRegexps } from "./sentence-end";
import { regexpOptimization } from "./regexp-opt";
import { rx } from "./rx";
import { matching } from "./matching";
import { stringReplacement } from "./string-replacement";

export const searching: Definition[] = [
  ...rx,
  ...matching,
  ...bufferSearch,
  ...regexpOptimization,
  ...standardRegexps,
  ...stringReplacement,
];
