import type { Definition } from "../../lisp/kernel";
import {
  limitCountsSignature,
  replacementOf,
  samePropertyValue,
  symbolsAreWords,
  versionRules,
} from "../policies";

export const delta: Definition[] = [
  limitCountsSignature.set(false),
  replacementOf.set((value) => value),
  symbolsAreWords.set(() => false),
  versionRules.set({ bytesBreakTies: true, suffix: /(?:\.[A-Za-z~][A-Za-z0-9~]*)*\.?$/ }),
  samePropertyValue.set((a, b) => a === b),
];
