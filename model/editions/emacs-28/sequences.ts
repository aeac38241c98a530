import { anything, defun, type Definition } from "../../lisp/kernel";
import { joinStrings, mapSequence } from "../../sequences/sequences";
import { sortByRelinking } from "../../sequences/sorting";

export const delta: Definition[] = [
  sortByRelinking,
  defun("mapconcat", [anything, anything, anything], (mapper, sequence, separator) =>
    joinStrings(mapSequence(mapper, sequence), separator),
  ),
];
