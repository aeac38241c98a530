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
import {
  autoModeIsLenient,
  depthsAreShared,
  emacsLispSyntax,
  globalAdditionMarksHook,
  remapsModes,
} from "../policies";
import { makeKeymap } from "../../keymaps/bindings";
import { mainParent } from "../../modes/ancestry";
import { killAllLocalVariables } from "../../modes/major-modes";

function nearestAncestorAmong(mode: Value, wanted: Value[]): Value {
  session().tick();
  return mode === NIL || wanted.includes(mode)
    ? mode
    : nearestAncestorAmong(mainParent(mode), wanted);
}

export const delta: Definition[] = [
  depthsAreShared.set(true),
  globalAdditionMarksHook.set(true),
  autoModeIsLenient.set(false),
  remapsModes.set(false),
  defun("kill-all-local-variables", [], killAllLocalVariables),
  defun("provided-mode-derived-p", [anything, rest(anything)], nearestAncestorAmong),
  defvar("prog-mode-map", () => makeKeymap({ "C-M-q": "prog-indent-sexp" })),
  emacsLispSyntax.set({}),
];
