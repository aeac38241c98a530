import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "The model refuses the cases in which it has an effect.": ["autoload: argument 5"],
};
