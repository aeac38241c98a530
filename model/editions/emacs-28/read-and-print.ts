import { Finalizer } from "../../data-types/finalizers";
import { anything, defun, type Definition } from "../../lisp/kernel";
import { oneLine } from "../../read-and-print/pretty-printing";
import { prettyText } from "../policies";

export const delta: Definition[] = [
  defun("make-finalizer", [anything], () => new Finalizer()),
  prettyText.set((value) => oneLine(value).replace(/^[([].*/, "$&\n")),
];
