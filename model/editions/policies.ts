/**
 * Every switch inside a primitive on which editions differ. A chapter declares one with `policy`,
 * which gives it its type and the current edition's choice, and a delta takes it from here to
 * `set` it. `npm run order` finds any that is missing.
 */

export { closureAsKept, closuresAreLists } from "../lisp/callables";
export { beforeCharTableLeaf } from "../lisp/char-table";
export { escapedNewline, lacksContinuation, controlsLatin1 } from "../lisp/character-syntax";
export { signalExcessiveNesting } from "../lisp/evaluator";
export { hashTableSizing, hashTablesPrintSizes } from "../lisp/hash-table";
export { obarrayInVector, rejectObarray } from "../lisp/interning";
export { escapedInSymbols } from "../lisp/print-atoms";
export {
  abbreviationsAreLevels,
  circularTailLabel,
  elidedElements,
  labelsPlainStrings,
  printedProperties,
  seeksCycleAtLimit,
} from "../lisp/printer";
export { syntaxComplaint } from "../lisp/reader";
export { skipsEmptySuccess } from "../lisp/special-forms";
export { rejectEmptyRecord } from "../lisp/read-objects";
export { copyString } from "../lisp/sequences";
export { olderCharacterTables } from "../lisp/unicode/properties";

export { treesIncludeRecords } from "../lists/lists";
export { deletionExpects } from "../lists/sets";

export { boundsComplaint } from "../sequences/seq-parts";

export { rejectsRandomLimit } from "../numbers/random";

export { symbolsAreWords } from "../strings/case-conversion";
export { replacementOf } from "../strings/format-spec";
export { versionRules } from "../strings/orderings";
export { samePropertyValue } from "../strings/strings";

export { loopsShareVariable } from "../control/iteration";

export { ticksForChange } from "../buffers/changes";
export { announceIndirectBuffer } from "../buffers/indirect-buffers";

export { notUnibyteMessage } from "../nonascii/representations";

export { killedBindingsShadow } from "../lisp/variables";
export { aliasComplaint } from "../variables/aliases";
export { profileSettersReturn } from "../variables/connection-local";
export { malformedListError } from "../variables/file-local/parsing";
export { localizingSets } from "../variables/local-variables";

export { unknownDeclarations } from "../functions/declare-form";
export { valueOfDefgeneric } from "../functions/generic/defining";
export { unknownTypes, lineageOfNil } from "../functions/generic/specializers";
export { definedAdviceIsNamed } from "../functions/named-advice";
export { constantsCanBeObsolete } from "../variables/aliases";

export { numberedPosition } from "../positions/lines";

export { escapesCountInComments } from "../syntax/parsing";

export { emptyGroupsSpanReplacement, hooksMayAddGroups } from "../searching/buffer-replacement";
export { mergesAlternativeSets } from "../searching/rx";

export { cutFunctionIsToldToPush } from "../text/kill-ring";
export { charactersAhead } from "../text/killing";
export { prettyText } from "../read-and-print/pretty-printing";
export { treeShape } from "../text/markup/tree";
export { yankTransformers } from "../text/yanking";

export { elapsedTimeRules } from "../os/format-seconds";

export { pointEndsReplacement } from "../files/reading";

export { failedExpansion } from "../loading/read-eval-loop";

export { stringsInKeysAreParsed } from "../keymaps/bindings";
export { bracketedCharacters } from "../keymaps/key-notation";
export { editionKeys } from "../keymaps/recorded-keys";

export { autoModeIsLenient, remapsModes } from "../modes/auto-mode";
export { emacsLispSyntax } from "../modes/lisp-modes";
export { hasAfterBodyHook } from "../modes/mode-hooks";
export { depthsAreShared, globalAdditionMarksHook } from "../modes/setting-hooks";

export { latin1IsDescribedAsMeta } from "../documentation/describing-characters";

export { minibufferJumpLeavesMark } from "../commands/editing/moving";
export { insertionSetsLastEvent } from "../commands/editing/typing";
export { stringsAreEvents } from "../commands/events/classifying";
export { signalEvents } from "../commands/input/signals";
export { eventAfterMacro } from "../commands/input/sources";
export { remapBindings } from "../commands/input/translation";
export { computedArgumentsInHistory } from "../commands/interactive/command-history";
export {
  commandsCanQuery,
  disabledCommandVariable,
  eventAsAnswer,
} from "../commands/interactive/disabling";
export { propertyMakesCommand } from "../commands/interactive/interactive-form";
export { prefixCommandsKeepLastPrefix } from "../commands/interactive/prefix-arguments";
export { prefixKeysAreKept } from "../commands/loop/command-cycle";
export { recordedMacro } from "../commands/loop/macros";
export { commandErrorsShowBacktrace } from "../commands/loop/recursive-edit";

export { matchCanBeFunction } from "../minibuffers/completion";
export { yesOrNoPrompt } from "../minibuffers/queries";

export { limitCountsSignature } from "../libraries/string-fitting";
export { hashTableListing } from "../libraries/subr-x";

export { choiceKeysAreDescribed } from "../commands/input/choices";
export { bufferCommandKey } from "../minibuffers/extended-commands";

export { readsFractionSlash } from "../calc/reading/spellings";
