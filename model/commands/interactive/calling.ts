/** (elisp) Interactive Call, (elisp) Distinguish Interactive */
import {
  anything,
  anythingOrNil,
  apply,
  asClosure,
  bool,
  call,
  car,
  Cons,
  defun,
  defvar,
  elementsOf,
  evaluate,
  flag,
  getValue,
  indirectFunction,
  isSet,
  LispString,
  LispVector,
  loadedDefinition,
  NIL,
  optional,
  rest,
  session,
  sessionState,
  setValue,
  sym,
  toArray,
  vector,
  withBindings,
  wrongType,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { isKey } from "../../keymaps/keys";
import { eventsRead } from "../input/read-event";
import { commandKeys } from "../input/records";
import { computedArgumentsInHistory, quoteIfNeeded, recordCommand } from "./command-history";
import { interceptsDisabledCommand } from "./disabling";
import { interactiveForm } from "./interactive-form";
import { readArguments } from "./specification";

/** Reading arguments runs other commands, which must not show in these. */
const COMMAND_VARIABLES = [
  "this-command",
  "this-original-command",
  "real-this-command",
  "last-command",
];

/** The call depths of the functions that are running interactively. */
const interactiveDepths = sessionState((): number[] => []);

function funcallInteractively(command: Value, args: Value[]): Value {
  const depths = interactiveDepths();
  depths.push(session().callDepth + 1);
  try {
    return apply(command, args);
  } finally {
    depths.pop();
  }
}

function calledInteractively(byUserOnly: boolean): Value {
  if (byUserOnly && (isSet("executing-kbd-macro") || isSet("noninteractive"))) return NIL;
  return bool(interactiveDepths().at(-1) === session().callDepth - 1);
}

function computeArguments(command: Value, specification: Value, record: boolean): Value[] {
  const definition = indirectFunction(command);
  const variables = asClosure(definition)?.variables ?? NIL;
  const readBefore = eventsRead().count;
  const args = evaluate(specification, variables === NIL ? undefined : { variables });
  if (record || eventsRead().count !== readBefore) {
    const shown = computedArgumentsInHistory()(
      command,
      elementsOf(args).map(quoteIfNeeded),
      specification,
    );
    recordCommand(command, shown);
  }
  return toArray(args);
}

function argumentsFromCodes(
  command: Value,
  codes: string,
  record: boolean,
  keys: Value[],
): Value[] {
  const events = keys.filter((event) => event instanceof Cons);
  const invocation = { command, events, prefix: getValue("current-prefix-arg"), upEvent: NIL };
  return readArguments(codes, invocation, record, (read) =>
    recordCommand(
      command,
      read.map(({ value, expression }) => expression ?? quoteIfNeeded(value)),
    ),
  );
}

/** `current-minibuffer-command` lasts through the call unless code letters gave the arguments. */
function callInteractively(command: Value, record: boolean, keys?: LispVector): Value {
  const saved = COMMAND_VARIABLES.map((name) => getValue(name));
  const callWith = (args: Value[]): Value => {
    COMMAND_VARIABLES.forEach((name, index) => setValue(name, saved[index]));
    return funcallInteractively(command, args);
  };
  const declaration = interactiveForm(command);
  if (!(declaration instanceof Cons)) return wrongType("commandp", command);
  const specification = car(declaration.cdr);
  const reading = { "current-minibuffer-command": getValue("this-command") };
  if (!(specification instanceof LispString)) {
    return withBindings(reading, () => callWith(computeArguments(command, specification, record)));
  }
  const events = keys?.items ?? commandKeys().events;
  return callWith(
    withBindings(reading, () => argumentsFromCodes(command, specification.text, record, events)),
  );
}

function takePrefixArgument(): Value {
  const prefix = getValue("prefix-arg");
  setValue("current-prefix-arg", prefix);
  setValue("prefix-arg", NIL);
  return prefix;
}

function commandExecute(command: Value, record: boolean, keys: Value, special: boolean): Value {
  const prefix = special ? NIL : takePrefixArgument();
  if (interceptsDisabledCommand(command)) return NIL;
  const definition = loadedDefinition(command);
  if (!isKey(definition)) return call("call-interactively", command, bool(record), keys);
  if (record) recordCommand(sym("execute-kbd-macro"), [definition, prefix]);
  return call("execute-kbd-macro", definition, prefix);
}

export const interactiveCalls: Definition[] = [
  defvar("current-minibuffer-command", NIL),
  defvar("mouse-leave-buffer-hook", NIL),
  defun("call-interactively", [anything, flag, optional(vector)], callInteractively),
  defun("funcall-interactively", [anything, rest(anything)], funcallInteractively),
  defun("command-execute", [anything, flag, anythingOrNil, flag], commandExecute),
  defun("called-interactively-p", [anythingOrNil], (kind) =>
    calledInteractively(kind === sym("interactive")),
  ),
  defun("interactive-p", [], () => calledInteractively(true)),
];
