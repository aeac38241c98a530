import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "It needs the windows of a second frame, which the model does not simulate.": [
    "get-buffer-window: argument 2",
    "next-window: argument 3",
    "one-window-p: argument 2",
    "other-window: argument 2",
  ],
  "It concerns mode lines or margins, which the model does not lay out.": [
    "set-window-buffer: argument 3",
  ],
  "It rounds a height that is no whole number of lines, which no window of the model has.": [
    "window-total-height: argument 2",
  ],
  "The model refuses the cases in which it has an effect.": ["split-window: argument 4"],
};
