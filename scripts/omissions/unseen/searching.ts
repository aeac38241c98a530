import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "The model refuses sentence motion while it is set.": [
    "fill-prefix: never read",
    "use-hard-newlines: never read",
  ],
};
