import type { Definition } from "../lisp/kernel";
import { advice } from "./advice";
import { declarations } from "./declarations";
import { definingFunctions } from "./defining";
import { functionBasics } from "./functions";
import { genericFunctions } from "./generic/defining";
import { inlineFunctions } from "./inline";
import { namedAdvice } from "./named-advice";
import { obsolescence } from "./obsolescence";
import { openClosures } from "./open-closures";
import { functionSafety } from "./safety";

export const functions: Definition[] = [
  ...declarations,
  ...advice,
  ...namedAdvice,
  ...functionBasics,
  ...definingFunctions,
  ...genericFunctions,
  ...openClosures,
  ...obsolescence,
  ...inlineFunctions,
  functionSafety,
];
