/** (elisp) Interactive Call: `M-x`. */
import { currentBuffer } from "../buffers/buffer-list";
import {
  anything,
  anythingOrNil,
  apply,
  call,
  charsOf,
  cons,
  Cons,
  defun,
  defvar,
  equal,
  error,
  flag,
  getValue,
  indirectFunction,
  list,
  NIL,
  primitive,
  princ,
  setValue,
  str,
  sym,
  T,
  text,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { parseKeys } from "../keymaps/key-notation";
import { commandKeys } from "../commands/input/records";
import { checkIsOwnName, readSymbol } from "./names";
import { plainTypedText } from "./state";
import { isCommand } from "../commands/interactive/interactive-form";

function describePrefix(prefix: Value): string {
  if (prefix === NIL) return "";
  return equal(prefix, list(4))
    ? "C-u "
    : `${princ(prefix instanceof Cons ? prefix.car : prefix)} `;
}

export function readExtendedCommand(): Value {
  const prompt = str(`${describePrefix(getValue("current-prefix-arg"))}M-x `);
  const [predicate, buffer] = [getValue("read-extended-command-predicate"), currentBuffer()];
  const isOffered = (name: Value): boolean =>
    isCommand(name) && (predicate === NIL || apply(predicate, [name, buffer]) !== NIL);
  return call("symbol-name", readSymbol(prompt, isOffered, NIL, sym("extended-command-history")));
}

function executeExtendedCommand(prefix: Value, given: Value): Value {
  const name =
    given === NIL ? withBindings({ "current-prefix-arg": prefix }, readExtendedCommand) : given;
  const command = sym(text(name));
  if (!isCommand(command)) {
    if (indirectFunction(command) === NIL) checkIsOwnName(command.name);
    error(`‘${command.name}’ is not a valid command name`);
  }
  setValue("this-command", command);
  setValue("real-this-command", command);
  commandKeys().events = [...parseKeys("M-x"), ...charsOf(`${command.name}\r`)];
  withBindings({ "prefix-arg": prefix }, () => call("command-execute", command, T));
  return NIL;
}

/** The last argument is the text as typed, without what completion added to it. */
function readCommandArguments(): Value {
  const prefix = getValue("current-prefix-arg");
  let typed: Value = NIL;
  const remember = primitive("remember-typed-text", [], () => (typed = plainTypedText()));
  const hook = cons(remember, getValue("post-self-insert-hook"));
  const name = withBindings({ "post-self-insert-hook": hook }, readExtendedCommand);
  return list(prefix, name, typed);
}

export const extendedCommands: Definition[] = [
  defvar("extended-command-history", NIL),
  defvar("read-extended-command-predicate", NIL),
  defun("read-extended-command", [flag], (hasPrompt) =>
    hasPrompt ? unsupported("another version of M-x") : readExtendedCommand(),
  ),
  defun("execute-extended-command", [anything, anythingOrNil, flag], executeExtendedCommand, {
    interactive: () =>
      list(sym("funcall"), primitive("read-command-arguments", [], readCommandArguments)),
  }),
];
