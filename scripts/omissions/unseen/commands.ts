import type { Unseen } from "../omission";

export const commands: Unseen = {
  "It passes on an input method, and the model has none.": [
    "completing-read-default: argument 8",
    "read-from-minibuffer: argument 7",
    "read-string: argument 5",
  ],
  "It scrolls a line that is taller than the window, and the model has none.": [
    "next-line: argument 2",
    "previous-line: argument 2",
  ],
  "It only feeds the hint about a shorter name, which the model does not show.": [
    "execute-extended-command: argument 3",
  ],
  "The model refuses any value but the default.": [
    "goto-line: argument 2",
    "indent-line-function: never read",
    "read-extended-command: argument 1",
  ],
};
