/** (elisp) Interactive Call: `M-x` and `M-X`. */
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
  policy,
  primitive,
  princ,
  setValue,
  str,
  sym,
  T,
  text,
  toArray,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { parseKeys } from "../keymaps/key-notation";
import { toKeymap } from "../keymaps/lookup";
import { isForModesOf } from "../commands/interactive/command-modes";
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

export function readExtendedCommand(
  key = "M-x",
  predicate = getValue("read-extended-command-predicate"),
): Value {
  const prompt = str(`${describePrefix(getValue("current-prefix-arg"))}${key} `);
  const buffer = currentBuffer();
  const isOffered = (name: Value): boolean =>
    isCommand(name) && (predicate === NIL || apply(predicate, [name, buffer]) !== NIL);
  return call("symbol-name", readSymbol(prompt, isOffered, NIL, sym("extended-command-history")));
}

/** Adds the bindings of a keymap and of its prefix keys. */
function collectBindings(map: Value, found: Set<Value>): void {
  const visit = primitive("collect-binding", [anything, anything], (_event, binding) => {
    const isNewMap = !found.has(binding) && toKeymap(binding);
    found.add(binding);
    if (isNewMap) collectBindings(binding, found);
    else if (binding instanceof Cons && !toKeymap(binding))
      unsupported("menu items among M-X's commands");
    return NIL;
  });
  call("map-keymap", visit, map);
}

/** The key that the prompt of `M-X` names. */
export const bufferCommandKey = policy((): string => "M-X");

/** (elisp) Command Modes: the commands that are meant for the buffer's modes, or bound by them. */
function readBufferCommand(): Value {
  const bound = new Set<Value>();
  const maps = [call("current-local-map"), ...toArray(call("current-minor-mode-maps"))].filter(
    (map) => map !== NIL,
  );
  // Emacs then offers every command that has a global key.
  if (maps.length === 0) unsupported("M-X in a buffer with no keymap of its own");
  for (const map of maps) collectBindings(map, bound);
  const isRelevant = primitive("relevant-command-p", [anything, anything], (name, buffer) =>
    bound.has(name) ? T : isForModesOf(name, buffer),
  );
  return readExtendedCommand(bufferCommandKey()(), isRelevant);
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
function readCommandArguments(read: () => Value): Value {
  const prefix = getValue("current-prefix-arg");
  let typed: Value = NIL;
  const remember = primitive("remember-typed-text", [], () => (typed = plainTypedText()));
  const hook = cons(remember, getValue("post-self-insert-hook"));
  const name = withBindings({ "post-self-insert-hook": hook }, read);
  return list(prefix, name, typed);
}

const extendedCommand = (name: string, read: () => Value): Definition =>
  defun(name, [anything, anythingOrNil, flag], executeExtendedCommand, {
    interactive: () =>
      list(
        sym("funcall"),
        primitive("read-command-arguments", [], () => readCommandArguments(read)),
      ),
  });

export const extendedCommands: Definition[] = [
  defvar("extended-command-history", NIL),
  defvar("read-extended-command-predicate", NIL),
  defun("read-extended-command", [flag], (hasPrompt) =>
    hasPrompt ? unsupported("another version of M-x") : readExtendedCommand(),
  ),
  extendedCommand("execute-extended-command", readExtendedCommand),
  extendedCommand("execute-extended-command-for-buffer", readBufferCommand),
];
