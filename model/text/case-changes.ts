/** (elisp) Case Changes */
import { anything, defun, NIL, unmodelledArgument, type Definition } from "../lisp/kernel";
import { convertCase } from "../strings/case-conversion";
import { currentBuffer } from "../buffers/buffer-list";
import { overwriteText } from "../buffers/changes";
import { checkRegion } from "../buffers/parameters";

const CONVERSIONS = ["upcase", "downcase", "capitalize"] as const;

const regionCommands = CONVERSIONS.map((conversion) =>
  defun(
    `${conversion}-region`,
    [anything, anything, unmodelledArgument("a region in several pieces")],
    (from, to) => {
      const [start, end] = checkRegion(from, to);
      const { chars } = convertCase(currentBuffer().substring(start, end), conversion);
      overwriteText(start, end, chars);
      return NIL;
    },
    { interactive: "r" },
  ),
);

export const caseChanges: Definition[] = [...regionCommands];
