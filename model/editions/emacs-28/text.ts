import { anything, defun, defvar, type Definition } from "../../lisp/kernel";
import { charactersAhead, yankTransformers } from "../policies";
import { markupWithRequiredBounds } from "../../text/markup";

export const delta: Definition[] = [
  yankTransformers.set(() => []),
  charactersAhead.set((count) => count),

  defvar("kill-ring-max", 60),
  defun("gui-select-text", [anything], (selected) => selected),

  ...markupWithRequiredBounds,
];
