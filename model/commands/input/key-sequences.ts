/** (elisp) Key Sequence Input, and `read-key` of (elisp) Reading One Event */
import {
  anythingOrNil,
  asBoolean,
  bool,
  cons,
  defun,
  defvar,
  flag,
  getValue,
  LispFloat,
  NIL,
  number,
  optional,
  setValue,
  string,
  sym,
  T,
  toDouble,
  vec,
  withBindings,
  type Definition,
  type LispString,
  type Parameter,
  type Value,
} from "../../lisp/kernel";
import { eventsToKey } from "../../keymaps/keys";
import { KEYMAP } from "../../keymaps/lookup";
import { readKeySequence, type KeyOptions } from "./key-reader";
import { areaPrefix } from "./mouse-keys";
import { clearCommandKeys } from "./records";
import { inputArrives } from "./sources";

function readKeys(options: KeyOptions, continueEcho = false, forCommandLoop = false): Value[] {
  if (!continueEcho) clearCommandKeys();
  const justOneKey = bool(!forCommandLoop);
  const { events, shiftTranslated } = withBindings(
    { "input-method-exit-on-first-char": justOneKey, "input-method-use-echo-area": justOneKey },
    () => readKeySequence(options),
  );
  if (shiftTranslated) setValue("this-command-keys-shift-translated", T);
  return events;
}

/** One event after translation, whatever the active keymaps say of it. */
function readKey(prompt: LispString | undefined, keepMouseEvents: boolean): Value {
  const goOn = (events: readonly Value[]): boolean =>
    events.length === 0 || inputArrives(toDouble(number(getValue("read-key-delay"))));
  const keymap = cons(KEYMAP, NIL);
  const [first = NIL, second = NIL] = readKeys({
    prompt,
    keymap,
    keepCaseOfLast: true,
    keepMouseEvents,
    goOn,
  });
  return areaPrefix(second).length > 0 ? second : first;
}

const stringOrNil = (value: Value): LispString | undefined =>
  value === NIL ? undefined : string(value);

/** The two functions, with the parameters that follow COMMAND-LOOP and mean nothing here. */
export const sequenceReaders = (...ignored: Parameter<Value>[]): Definition[] =>
  Object.entries({ "read-key-sequence": eventsToKey, "read-key-sequence-vector": vec }).map(
    ([name, toKey]) =>
      defun<[LispString | undefined, boolean, boolean, boolean, boolean, ...Value[]]>(
        name,
        [stringOrNil, flag, flag, flag, flag, ...ignored],
        (prompt, continueEcho, keepCaseOfLast, acceptFrameSwitch, forCommandLoop) => {
          const options = { prompt, keepCaseOfLast, acceptFrameSwitch };
          return toKey(readKeys(options, continueEcho, forCommandLoop));
        },
      ),
  );

export const keySequences: Definition[] = [
  defvar("last-nonmenu-event", NIL),
  defvar("current-key-remap-sequence", NIL),
  defvar("this-command-keys-shift-translated", NIL),
  defvar("translate-upper-case-key-bindings", T, { coerce: asBoolean }),
  defvar("prefix-help-command", sym("describe-prefix-bindings")),
  defvar("input-method-exit-on-first-char", NIL),
  defvar("input-method-use-echo-area", NIL),
  ...sequenceReaders(anythingOrNil),
  defvar("read-key-delay", () => new LispFloat(0.01)),
  defun("read-key", [optional(string), flag], readKey),
];
