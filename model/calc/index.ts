/** (calc) Formatting Lisp Functions. Each name belongs to the library that defines it in Emacs. */
import { realArithmetic } from "./arithmetic/entry-points";
import { library, type Definition } from "../lisp/kernel";
import { calculationModes } from "./arithmetic/modes";
import { bufferCreation } from "./calculator-buffer";
import { characterDisplay } from "./composition/brackets";
import { algebraicEntry, entryCommands } from "./entry/algebraic-entry";
import { calcEval, errorHandling } from "./entry/evaluation";
import { compositionFunctions, edgeCharacters, formatters, niceFormatter } from "./output";
import { displayModes } from "./vocabulary/display-modes";
import { languageSelection } from "./languages";
import { coreReading, extendedReading } from "./reading";

const core: Definition[] = [
  ...bufferCreation,
  ...calculationModes,
  ...coreReading,
  ...realArithmetic,
  calcEval,
  algebraicEntry,
  ...displayModes,
  ...formatters,
];

const extensions: Definition[] = [
  ...extendedReading,
  ...niceFormatter,
  ...compositionFunctions,
  ...languageSelection,
];

export const calc: Definition[] = [
  library("calc", core, { autoloads: ["calc-eval"] }),
  library("calc-ext", extensions, { requires: ["calc"] }),
  library("calc-aent", [errorHandling, ...entryCommands], { requires: ["calc"] }),
  library("calccomp", edgeCharacters, { requires: ["calc-ext"] }),
  library("calc-lang", [], { requires: ["calc-ext"] }),
  ...characterDisplay,
];
