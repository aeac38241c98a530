import {
  unsupported,
  wrongType,
  defvar,
  error,
  getValue,
  session,
  substringOf,
  type Definition,
} from "../../lisp/kernel";
import {
  rejectEmptyRecord,
  seeksCycleAtLimit,
  controlsLatin1,
  abbreviationsAreLevels,
  beforeCharTableLeaf,
  circularTailLabel,
  closuresAreLists,
  copyString,
  escapedInSymbols,
  elidedElements,
  escapedNewline,
  labelsPlainStrings,
  lacksContinuation,
  hashTablesPrintSizes,
  olderCharacterTables,
  printedProperties,
  signalExcessiveNesting,
  syntaxComplaint,
} from "../policies";
import characters from "./characters.json";
import { entriesOf } from "../../buffers/property-lists";

/** Each call, each closure's environment and each binding takes an entry of a limited stack. */
function signalExhaustion(depth: number): never {
  const { closureDepth, bindings } = session();
  return depth + closureDepth + bindings.length > Number(getValue("max-specpdl-size"))
    ? error("Variable binding depth exceeds max-specpdl-size")
    : error("Lisp nesting exceeds ‘max-lisp-eval-depth’");
}

function complaintWording(complaint: string, closer?: string): string {
  if (closer === "]") return ") or . in a vector";
  if (closer === ")" && complaint === ".") unsupported("a dot within #(…) or #s(…) in Emacs 28");
  if (closer === ")") return complaint === "]" ? "] in a list" : ". in wrong context";
  return complaint.startsWith("#") && !complaint.startsWith("#&") ? "#" : complaint;
}

export const delta: Definition[] = [
  rejectEmptyRecord.set(() => wrongType("wholenump", -1)),
  seeksCycleAtLimit.set(true),
  controlsLatin1.set(true),
  defvar("max-specpdl-size", 2500),
  signalExcessiveNesting.set(signalExhaustion),

  copyString.set((string) => substringOf(string)),
  closuresAreLists.set(true),
  beforeCharTableLeaf.set("\n"),
  olderCharacterTables.set(characters),
  hashTablesPrintSizes.set(true),
  circularTailLabel.set(({ steps }) => steps >> 1),
  escapedInSymbols.set(/[\0- \u00a0"';()[\]#`,\\.?]/g),
  escapedNewline.set(() => -1),
  lacksContinuation.set((letter) =>
    letter === "x" ? 0 : error("Invalid escape character syntax"),
  ),
  elidedElements.set(" ..."),
  labelsPlainStrings.set(false),
  abbreviationsAreLevels.set(true),
  syntaxComplaint.set(complaintWording),

  printedProperties.set((plist) => entriesOf(plist).reverse().flat()),
];
