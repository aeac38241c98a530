import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "It passes on an input method, and the model has none.": [
    "completing-read-default: argument 8",
    "read-from-minibuffer: argument 7",
    "read-string: argument 5",
  ],
  "It only feeds the hint about a shorter name, which the model does not show.": [
    "execute-extended-command: argument 3",
    "execute-extended-command-for-buffer: argument 3",
  ],
  "The model refuses any value but the default.": ["read-extended-command: argument 1"],
};
