import { defvar, str, type Definition } from "../../lisp/kernel";

export const delta: Definition[] = [
  defvar("sentence-end", () => str("[.?!][]\"')}]*\\($\\| $\\|\t\\|  \\)[ \t\n]*")),
];
