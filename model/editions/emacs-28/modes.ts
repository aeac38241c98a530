/** Hooks, major modes and the kill ring in GNU Emacs 28. */
import { emacsLispSyntax } from "../../modes/lisp-modes";
import {
  anything,
  defun,
  defvar,
  NIL,
  rest,
  session,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { makeKeymap } from "../../keymaps/bindings";
import { mainParent } from "../../modes/ancestry";
import { autoModeIsLenient, remapsModes } from "../../modes/auto-mode";
import { killAllLocalVariables } from "../../modes/major-modes";
import { depthsAreShared, globalAdditionMarksHook } from "../../modes/setting-hooks";
import { escapesCountInComments } from "../../syntax/parsing";

function nearestAncestorAmong(mode: Value, wanted: Value[]): Value {
  session().tick();
  return mode === NIL || wanted.includes(mode)
    ? mode
    : nearestAncestorAmong(mainParent(mode), wanted);
}

export const modes: Definition[] = [
  depthsAreShared.set(true),
  globalAdditionMarksHook.set(true),
  autoModeIsLenient.set(false),
  remapsModes.set(false),
  escapesCountInComments.set(false),
  defun("kill-all-local-variables", [], killAllLocalVariables),
  defun("provided-mode-derived-p", [anything, rest(anything)], nearestAncestorAmong),
  defvar("prog-mode-map", () => makeKeymap({ "C-M-q": "prog-indent-sexp" })),
  defvar("kill-ring-max", 60),
  defun("gui-select-text", [anything], (selected) => selected),
  emacsLispSyntax.set({}),
];
