import type { Unseen } from "../omission";

export const buffers: Unseen = {
  "It takes a second frame that shows buffers.": ["buffer-list: argument 1"],
  "It bears only on file-local variables, which the model refuses.": ["normal-mode: argument 1"],
  "The model fontifies only a whole buffer, and refuses other bounds.": [
    "font-lock-ensure: argument 1",
    "font-lock-ensure: argument 2",
  ],
  "The model refuses to stop or resume a parse.": [3, 4, 5, 6].map(
    (index) => `parse-partial-sexp: argument ${index}`,
  ),
  "The model refuses sentence motion while it is set.": [
    "fill-prefix: never read",
    "use-hard-newlines: never read",
  ],
};
