import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "The model refuses the cases in which it has an effect.": [
    "fill-region-as-paragraph: argument 3",
    "fill-region-as-paragraph: argument 4",
    "fill-region-as-paragraph: argument 5",
  ],
};
