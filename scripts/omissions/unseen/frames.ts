import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "It needs the windows of a second frame, which the model does not simulate.": [
    "select-frame: argument 2",
  ],
};
