import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "It bears only on file-local variables, which the model refuses.": ["normal-mode: argument 1"],
  "The model fontifies only a whole buffer, and refuses other bounds.": [
    "font-lock-ensure: argument 1",
    "font-lock-ensure: argument 2",
  ],
};
