import { charactersAhead } from "../../text/killing";
import { minibufferJumpLeavesMark } from "../../commands/editing/moving";
import { insertionSetsLastEvent } from "../../commands/editing/typing";
import { yankTransformers } from "../../text/yanking";
import { QUIT_CHARACTER } from "../../commands/input/sources";
import { computedArgumentsInHistory } from "../../commands/interactive/command-history";
import { commandsCanQuery, eventAsAnswer } from "../../commands/interactive/disabling";
import { readExtendedCommand } from "../../minibuffers/extended-commands";
import {
  closuresKeepTheirBody,
  propertyMakesCommand,
} from "../../commands/interactive/interactive-form";
import { prefixCommandsKeepLastPrefix } from "../../commands/interactive/prefix-arguments";
import { matchCanBeFunction } from "../../minibuffers/completion";
import { yesOrNoPrompt } from "../../minibuffers/queries";
import {
  call,
  Cons,
  defun,
  indirectFunction,
  isInteger,
  Primitive,
  signal,
  sym,
  toArray,
  type Definition,
  type Value,
} from "../../lisp/kernel";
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

/** Interactive calls and the minibuffer. */
export const interactive: Definition[] = [
  closuresKeepTheirBody.set(true),
  propertyMakesCommand.set(true),
  prefixCommandsKeepLastPrefix.set(false),
  computedArgumentsInHistory.set(keepPositionCalls),
  commandsCanQuery.set(false),
  yesOrNoPrompt.set((question) => `${question}(yes or no) `),
  minibufferJumpLeavesMark.set((prefix) => prefix instanceof Cons && !isRegionActive()),
  yankTransformers.set(() => []),
  charactersAhead.set((count) => count),
  eventAsAnswer.set(quitOrLowerCase),
  matchCanBeFunction.set(false),
  insertionSetsLastEvent.set(false),
  defun("read-extended-command", [], readExtendedCommand),
];
