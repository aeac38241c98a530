import type { Definition } from "../../lisp/kernel";
import {
  aliasComplaint,
  constantsCanBeObsolete,
  killedBindingsShadow,
  localizingSets,
  malformedListError,
} from "../policies";

const OLD_WORDS: Record<string, string | undefined> = {
  "a built-in variable": "an internal variable",
  "a buffer-local variable": "a localized variable",
};

export const delta: Definition[] = [
  aliasComplaint.set((opening, kind) => `${opening} ${OLD_WORDS[kind] ?? kind} an alias`),
  constantsCanBeObsolete.set(true),
  killedBindingsShadow.set(true),
  localizingSets.set(true),
  malformedListError.set("error"),
];
