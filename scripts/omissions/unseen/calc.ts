import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "GNU Emacs ignores it, which an erratum scenario asserts.": ["math-format-value: argument 2"],
  "The model reads it only to refuse the mode.": ["calc-twos-complement-mode: never read"],
};
