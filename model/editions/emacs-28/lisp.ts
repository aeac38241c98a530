/** Where the Lisp of Emacs 28 differs. */
import { mergesAlternativeSets } from "../../searching/rx";
import { samePropertyValue } from "../../strings/strings";
import { syntaxComplaint } from "../../lisp/reader";
import { hashTablesPrintSizes } from "../../lisp/hash-table";
import {
  anything,
  anythingOrNil,
  call,
  circularTailLabel,
  closureAsKept,
  closuresPrintAsLists,
  copyString,
  defproperty,
  defsynonym,
  defun,
  defvar,
  error,
  getValue,
  library,
  NIL,
  session,
  signalExcessiveNesting,
  str,
  substringOf,
} from "../../lisp/kernel";
import { hashTableListing, namedLet, subrXDefinitions } from "../../libraries/subr-x";
import { propertyListsWithoutPredicates } from "../../lists/associations";
import { matchingWithoutInhibitModify } from "../../searching/matching";
import { joinStrings, mapSequence } from "../../sequences/sequences";
import { sortByRelinking } from "../../sequences/sorting";
import { escapedInSymbols } from "../../lisp/print-atoms";

/** Each call, each closure's environment and each binding takes an entry of a limited stack. */
function signalExhaustion(depth: number): never {
  const { closureDepth, bindings } = session();
  return depth + closureDepth + bindings.length > Number(getValue("max-specpdl-size"))
    ? error("Variable binding depth exceeds max-specpdl-size")
    : error("Lisp nesting exceeds ‘max-lisp-eval-depth’");
}

function complaintWording(complaint: string, closer?: string): string {
  if (closer === "]") return ") or . in a vector";
  if (closer === ")") return complaint === "]" ? "] in a list" : ". in wrong context";
  return complaint.startsWith("#") ? "#" : complaint;
}

export const lisp = [
  ...propertyListsWithoutPredicates,
  ...matchingWithoutInhibitModify,
  sortByRelinking,
  defun("mapconcat", [anything, anything, anything], (mapper, sequence, separator) =>
    joinStrings(mapSequence(mapper, sequence), separator),
  ),
  library(
    "subr-x",
    [
      ...subrXDefinitions,
      namedLet,
      defun("string-lines", [anything, anythingOrNil], (text, omitEmpty) =>
        call("split-string", text, str("\n"), omitEmpty),
      ),
    ],
    { autoloads: ["string-lines", "string-clean-whitespace"] },
  ),
  library("seq", []),
  defsynonym("wholenump", "natnump"),
  mergesAlternativeSets.set(false),
  hashTableListing.set((entries) => entries),

  defvar("max-specpdl-size", 2500),
  signalExcessiveNesting.set(signalExhaustion),

  copyString.set((string) => substringOf(string)),
  samePropertyValue.set((a, b) => a === b),
  closuresPrintAsLists.set(true),
  closureAsKept.set((closure) => closure),
  hashTablesPrintSizes.set(true),
  circularTailLabel.set(({ steps }) => steps >> 1),
  escapedInSymbols.set(/[\0- \u00a0"';()[\]#`,\\.?]/g),
  syntaxComplaint.set(complaintWording),
  ...["excessive-lisp-nesting", "recursion-error", "type-mismatch"].flatMap((name) =>
    ["error-conditions", "error-message"].map((property) => defproperty(name, property, NIL)),
  ),
];
