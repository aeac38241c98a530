import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "It is the prompt that a translation function gets, and these two have no use for it.": [
    "mouse--click-1-maybe-follows-link: argument 1",
    "mouse--down-1-maybe-follows-link: argument 1",
  ],
  "It scrolls a line that is taller than the window, and the model has none.": [
    "next-line: argument 2",
    "previous-line: argument 2",
  ],
  "The model refuses any value but the default.": [
    "goto-line: argument 2",
    "indent-line-function: never read",
  ],
  "It chooses the window's font, and every window of the model has the frame's.": [
    "posn-col-row: argument 2",
  ],
  "It concerns the text conversion of a touch screen's input method.": [
    "read-key-sequence: argument 6",
    "read-key-sequence-vector: argument 6",
  ],
  "The model refuses the cases in which it has an effect.": [
    "read-multiple-choice: argument 3",
    "read-multiple-choice: argument 4",
    "set-transient-map: argument 4",
    "set-transient-map: argument 5",
    "set-transient-map-timeout: never read",
  ],
};
