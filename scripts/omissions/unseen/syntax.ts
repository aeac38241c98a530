import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "The model refuses to stop or resume a parse.": [
    "parse-partial-sexp: argument 3",
    "parse-partial-sexp: argument 4",
    "parse-partial-sexp: argument 5",
    "parse-partial-sexp: argument 6",
  ],
};
