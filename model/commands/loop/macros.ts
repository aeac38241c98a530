/** (elisp) Keyboard Macros */
import { message } from "../../display/echo-area";
import {
  anything,
  anythingOrNil,
  apply,
  call,
  checkpoint,
  defun,
  defvar,
  error,
  fixnum,
  flag,
  getValue,
  indirectFunction,
  isSet,
  NIL,
  policy,
  runHook,
  sessionState,
  setValue,
  T,
  unwindProtect,
  vec,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { isKey, keyEvents, type Key } from "../../keymaps/keys";
import { macroRecord } from "../input/records";
import { discardInput } from "../input/sources";
import { runCommands } from "./command-cycle";

/** Makes `last-kbd-macro` of the events recorded. */
export const recordedMacro = policy<(events: Value[]) => Key>(vec);

/** How many times the innermost macro has run to its end, for error messages. */
export const macroProgress = sessionState(() => ({ iterations: 0 }));

const RESTORED_AFTER_MACRO = [
  "executing-kbd-macro",
  "executing-kbd-macro-index",
  "real-this-command",
];

function repeatMacro(macro: Key, count: number, goOn: Value): Value {
  for (let done = 0; count <= 0 || done < count; done++) {
    setValue("executing-kbd-macro", macro);
    setValue("executing-kbd-macro-index", 0);
    setValue("prefix-arg", NIL);
    macroProgress().iterations = done;
    if (goOn !== NIL && apply(goOn, []) === NIL) break;
    runCommands();
    checkpoint();
    if (!isKey(getValue("executing-kbd-macro"))) break;
  }
  return NIL;
}

function executeMacro(designator: Value, count: Value, goOn: Value): Value {
  const times = Number(call("prefix-numeric-value", count));
  const macro = indirectFunction(designator);
  if (!isKey(macro)) return error("Keyboard macros must be strings or vectors");
  const saved = RESTORED_AFTER_MACRO.map((name) => getValue(name));
  return unwindProtect(
    () => repeatMacro(macro, times, goOn),
    () => {
      RESTORED_AFTER_MACRO.forEach((name, index) => setValue(name, saved[index]));
      runHook("kbd-macro-termination-hook");
    },
  );
}

function startDefinition(append: boolean, skipExecution: boolean): Value {
  if (isSet("defining-kbd-macro")) error("Already defining kbd macro");
  const events = append ? keyEvents(getValue("last-kbd-macro")) : [];
  Object.assign(macroRecord(), { events, complete: events.length });
  message(append ? "Appending to kbd macro..." : "Defining kbd macro...");
  if (append && !skipExecution) executeMacro(getValue("last-kbd-macro"), 1, NIL);
  setValue("defining-kbd-macro", T);
  return NIL;
}

function storeDefinition(): void {
  const { events, complete } = macroRecord();
  setValue("defining-kbd-macro", NIL);
  setValue("last-kbd-macro", recordedMacro()(events.slice(0, complete)));
}

/** Typing the definition counts as the first of the repetitions. */
function endDefinition(repeat: Value, goOn: Value): Value {
  if (!isSet("defining-kbd-macro")) error("Not defining kbd macro");
  const times = repeat === NIL ? 1 : fixnum(repeat);
  storeDefinition();
  message("Keyboard macro defined");
  const repeats = times === 0 || times > 1;
  return repeats ? executeMacro(getValue("last-kbd-macro"), Math.max(0, times - 1), goOn) : NIL;
}

function callLastMacro(count: Value, goOn: Value): Value {
  setValue("this-command", getValue("last-command"));
  setValue("real-this-command", getValue("last-kbd-macro"));
  if (isSet("defining-kbd-macro")) error("Can’t execute anonymous macro while defining one");
  if (!isSet("last-kbd-macro")) error("No kbd macro has been defined");
  executeMacro(getValue("last-kbd-macro"), count, goOn);
  setValue("this-command", getValue("last-command"));
  return NIL;
}

/** Ends a definition with the commands that it has so far. */
export function abandonInput(): Value {
  if (isSet("defining-kbd-macro")) storeDefinition();
  discardInput();
  return NIL;
}

export const keyboardMacros: Definition[] = [
  defvar("defining-kbd-macro", NIL, { perTerminal: true }),
  defvar("last-kbd-macro", NIL, { perTerminal: true }),
  defvar("kbd-macro-termination-hook", NIL),
  defun("execute-kbd-macro", [anything, anythingOrNil, anythingOrNil], executeMacro),
  defun("start-kbd-macro", [(append: Value) => append !== NIL, flag], startDefinition, {
    interactive: "P",
  }),
  defun("end-kbd-macro", [anythingOrNil, anythingOrNil], endDefinition, { interactive: "p" }),
  defun("call-last-kbd-macro", [anythingOrNil, anythingOrNil], callLastMacro, { interactive: "p" }),
  /** (elisp) Event Input Misc */
  defun("discard-input", [], abandonInput),
  defun("store-kbd-macro-event", [anything], (event) => {
    if (isSet("defining-kbd-macro")) macroRecord().events.push(event);
    return NIL;
  }),
  defun("cancel-kbd-macro-events", [], () => {
    macroRecord().events.length = macroRecord().complete;
    return NIL;
  }),
];
