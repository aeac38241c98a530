/** (elisp) Recursive Editing, (elisp) Processing of Errors */
import { currentBuffer, savingCurrentBuffer } from "../../buffers/buffer-list";
import { message } from "../../display/echo-area";
import { selectedWindow } from "../../frames/frame";
import {
  above,
  anything,
  apply,
  asBoolean,
  call,
  catchTag,
  defun,
  defvar,
  getValue,
  Halt,
  handling,
  isSet,
  LispObject,
  LispSignal,
  LispString,
  NIL,
  policy,
  session,
  sessionState,
  setValue,
  signal,
  str,
  string,
  sym,
  T,
  text,
  throwTo,
  unsupported,
  userError,
  withBindings,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { runCommands } from "./command-cycle";
import { abandonInput, macroProgress } from "./macros";

const EXIT = sym("exit");

/** Whether `backtrace-on-error-noninteractive` applies to the errors of a recursive edit. */
export const commandErrorsShowBacktrace = policy(false);

const nesting = sessionState(() => ({ depth: 0 }));

/** The model keeps no backtrace, so it cannot tell `command-error-function` who signalled. */
class UnknownCaller extends LispObject {
  readonly typeName = "symbol";

  print(): string {
    return unsupported("the function that signalled a command's error");
  }
}

function errorContext(): string {
  if (!isSet("executing-kbd-macro")) return "";
  const { iterations } = macroProgress();
  return `After ${iterations} kbd macro iteration${iterations === 1 ? "" : "s"}: `;
}

function reportError({ errorObject }: LispSignal): undefined {
  if (
    commandErrorsShowBacktrace() &&
    isSet("noninteractive") &&
    isSet("backtrace-on-error-noninteractive")
  ) {
    unsupported("the backtrace of a command's error");
  }
  const context = str(errorContext());
  for (const name of ["executing-kbd-macro", "prefix-arg", "quit-flag"]) setValue(name, NIL);
  setValue("inhibit-quit", T);
  if (isSet("command-error-function")) {
    apply(getValue("command-error-function"), [errorObject, context, new UnknownCaller()]);
  }
  for (const name of ["inhibit-quit", "quit-flag"]) setValue(name, NIL);
  return undefined;
}

/** Without a screen to show the error on, Emacs exits. */
function showError(errorObject: Value, context: string): Value {
  if (isSet("noninteractive")) throw new Halt("exited");
  message(context + string(call("error-message-string", errorObject)).text);
  return abandonInput();
}

function runUntilMacroEnds(): Value {
  let result: Value | undefined;
  while (result === undefined) result = handling<Value | undefined>("t", runCommands, reportError);
  return result;
}

/** A command loop that survives errors, until something throws to `exit`. The minibuffer's too. */
export function recursiveEdit(): Value {
  const thrown = withBindings({ "standard-input": T, "standard-output": T }, () =>
    catchTag(EXIT, runUntilMacroEnds),
  );
  if (thrown === T) signal("quit");
  if (thrown instanceof LispString) signal("error", thrown);
  if (call("functionp", thrown) !== NIL) apply(thrown, []);
  return NIL;
}

function enterLevel(): Value {
  const shown = currentBuffer() === selectedWindow().buffer;
  nesting().depth++;
  try {
    return shown ? recursiveEdit() : savingCurrentBuffer(recursiveEdit);
  } finally {
    nesting().depth--;
  }
}

const recursionDepth = (): number => nesting().depth + Number(call(above("minibuffer-depth")));

const exitCommand = (name: string, thrown: Value): Definition =>
  defun(
    name,
    [],
    () =>
      recursionDepth() > 0 ? throwTo(EXIT, thrown) : userError("No recursive edit is in progress"),
    { interactive: "" },
  );

/** Nothing in Lisp may be there to catch this, and a batch Emacs then has nothing left to do. */
function topLevel(): Value {
  const tag = sym("top-level");
  if (!session().catchTags.includes(tag)) throw new Halt("exited");
  return throwTo(tag, NIL);
}

export const recursiveEditing: Definition[] = [
  defvar("backtrace-on-error-noninteractive", T, { coerce: asBoolean }),
  defvar("command-error-function", sym("command-error-default-function")),
  defun("command-error-default-function", [anything, text, anything], showError),
  defun("recursive-edit", [], enterLevel, { interactive: () => str("") }),
  defun("recursion-depth", [], recursionDepth),
  exitCommand("exit-recursive-edit", NIL),
  exitCommand("abort-recursive-edit", T),
  defun("top-level", [], topLevel, { interactive: "" }),
];
