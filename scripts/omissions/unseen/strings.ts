import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "Emacs accepts it and ignores it.": ["characterp: argument 2"],
};
