import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "It is the exit status, and a scenario cannot outlive its editor.": ["kill-emacs: argument 1"],
};
