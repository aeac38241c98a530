import { defun, type Definition } from "../../lisp/kernel";
import { readExtendedCommand } from "../../minibuffers/extended-commands";
import { matchCanBeFunction, yesOrNoPrompt } from "../policies";

export const delta: Definition[] = [
  yesOrNoPrompt.set((question) => `${question}(yes or no) `),
  matchCanBeFunction.set(false),
  defun("read-extended-command", [], readExtendedCommand),
];
