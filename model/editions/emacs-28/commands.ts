import {
  anythingOrNil,
  call,
  Cons,
  defun,
  defvar,
  form,
  getValue,
  indirectFunction,
  isInteger,
  isNumber,
  list,
  NIL,
  number,
  Primitive,
  signal,
  sym,
  toArray,
  unmodelledArgument,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { sitFor } from "../../commands/input/waiting";
import {
  bufferCommandKey,
  choiceKeysAreDescribed,
  commandErrorsShowBacktrace,
  commandsCanQuery,
  computedArgumentsInHistory,
  eventAfterMacro,
  eventAsAnswer,
  insertionSetsLastEvent,
  minibufferJumpLeavesMark,
  prefixCommandsKeepLastPrefix,
  propertyMakesCommand,
  recordedMacro,
  remapBindings,
  stringsAreEvents,
} from "../policies";
import { parseKeys } from "../../keymaps/key-notation";
import { eventsToKey } from "../../keymaps/keys";
import { sequenceReaders } from "../../commands/input/key-sequences";
import { setTransientMap } from "../../commands/loop/transient-maps";
import { keymap } from "../../keymaps/lookup";
import { QUIT_CHARACTER } from "../../commands/input/sources";
import { isRegionActive } from "../../markers/mark";

const WRAPPERS = ["let", "let*", "progn", "save-excursion"].map(sym);
const POSITION_FUNCTIONS = ["point", "mark", "region-beginning", "region-end"].map(sym);

const callsOneOf = (names: Value[], form: Value | undefined): form is Cons =>
  form instanceof Cons && names.includes(form.car);

/** Calls that give a position go into the history as they were written. */
function keepPositionCalls(command: Value, args: Value[], specification: Value): Value[] {
  // The standard commands are compiled, which hides their calls.
  if (indirectFunction(command) instanceof Primitive) return args;
  let last: Value | undefined = specification;
  while (callsOneOf(WRAPPERS, last)) last = toArray(last).at(-1);
  const forms = callsOneOf([sym("list")], last) ? toArray(last.cdr) : [];
  return args.map((value, index) =>
    callsOneOf(POSITION_FUNCTIONS, forms[index]) ? forms[index] : value,
  );
}

function quitOrLowerCase(event: Value): Value {
  if (event === QUIT_CHARACTER) signal("quit");
  return isInteger(event) ? call("downcase", event) : event;
}

export const delta: Definition[] = [
  stringsAreEvents.set(false),
  defun("set-transient-map", [keymap, anythingOrNil, anythingOrNil], setTransientMap),
  remapBindings.set(() => ({})),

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
  choiceKeysAreDescribed.set(false),
  bufferCommandKey.set(() =>
    parseKeys("M-X").includes(getValue("last-command-event")) ? "M-X" : "M-x",
  ),
  defvar(
    "while-no-input-ignore-events",
    () => form`(focus-in focus-out help-echo iconify-frame make-frame-visible selection-request)`,
  ),
  recordedMacro.set(eventsToKey),
  commandErrorsShowBacktrace.set(true),

  propertyMakesCommand.set(true),
  prefixCommandsKeepLastPrefix.set(false),
  computedArgumentsInHistory.set(keepPositionCalls),
  commandsCanQuery.set(false),
  minibufferJumpLeavesMark.set((prefix) => prefix instanceof Cons && !isRegionActive()),
  eventAsAnswer.set(quitOrLowerCase),
  insertionSetsLastEvent.set(false),
];
