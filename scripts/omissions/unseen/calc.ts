import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "The model reads it only to refuse the mode.": ["calc-twos-complement-mode: never read"],
};
