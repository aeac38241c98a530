import { sitFor } from "../../commands/input/waiting";
import { stringsAreEvents } from "../../commands/events/classifying";
import { latin1IsDescribedAsMeta } from "../../documentation/describing-characters";
import { bracketedCharacters } from "../../keymaps/key-notation";
import { eventsToKey } from "../../keymaps/keys";
import { sequenceReaders } from "../../commands/input/key-sequences";
import { eventAfterMacro } from "../../commands/input/sources";
import { remapBindings } from "../../commands/input/translation";
import { recordedMacro } from "../../commands/loop/macros";
import { commandErrorsShowBacktrace } from "../../commands/loop/recursive-edit";
import { defineKey, stringsInKeysAreParsed, writtenKey } from "../../keymaps/bindings";
import { setTransientMap } from "../../commands/loop/transient-maps";
import { keymap } from "../../keymaps/lookup";
import { editionKeys } from "../../keymaps/recorded-keys";
import {
  anything,
  anythingOrNil,
  defun,
  defvar,
  isNumber,
  list,
  NIL,
  number,
  sym,
  unmodelledArgument,
  unsupported,
  type Definition,
} from "../../lisp/kernel";
import keys from "./default-keys.json";

/** Events, keymaps and the command loop. */
export const input: Definition[] = [
  editionKeys.set(keys as ReturnType<typeof editionKeys>),
  stringsAreEvents.set(false),
  latin1IsDescribedAsMeta.set(true),
  stringsInKeysAreParsed.set(false),
  defun("define-key", [keymap, writtenKey, anything], defineKey),
  defun("set-transient-map", [keymap, anythingOrNil, anythingOrNil], setTransientMap),
  remapBindings.set(() => ({})),
  bracketedCharacters.set(/\b(NUL|LFD|RET|ESC|SPC|DEL)$/),

  // The standard hook functions have no tooltip to hide and no documentation to show in the model.
  defvar("pre-command-hook", () => list(sym("tooltip-hide"))),
  defvar("post-command-hook", () => list(sym("global-eldoc-mode-check-buffers"))),
  defun("tooltip-hide", [anythingOrNil], () => NIL),
  defun("global-eldoc-mode-check-buffers", [], () => NIL),
  defun(
    "sit-for",
    [number, anythingOrNil, unmodelledArgument("sit-for with milliseconds")],
    (seconds, second) =>
      isNumber(second) ? unsupported("sit-for with milliseconds") : sitFor(seconds, second !== NIL),
  ),
  ...sequenceReaders(),
  eventAfterMacro.set(-1),
  recordedMacro.set(eventsToKey),
  commandErrorsShowBacktrace.set(true),
];
