/** (elisp) Command Modes */
import { buffer } from "../../buffers/parameters";
import {
  anything,
  apply,
  call,
  cdr,
  defun,
  getProperty,
  getValue,
  indirectFunction,
  listFrom,
  memq,
  NIL,
  Primitive,
  counterpartOf,
  symbol,
  T,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { aliasedProperty, writtenForm } from "./interactive-form";

function commandModes(command: Value): Value {
  const definition = indirectFunction(command);
  if (definition === NIL) return NIL;
  const declared = aliasedProperty(command, "command-modes");
  if (declared !== NIL) return declared;
  const counterpart = definition instanceof Primitive ? counterpartOf(definition) : undefined;
  if (counterpart?.command && counterpart.code !== "c")
    unsupported("the modes of a standard command");
  return cdr(cdr(writtenForm(definition)));
}

/** Non-nil if one of the command's modes is the buffer's major mode, an ancestor of it, or an enabled minor mode. */
export function isForModesOf(command: Value, place: Value): Value {
  const modes = toArray(commandModes(command));
  if (modes.length === 0) return NIL;
  const major = call("provided-mode-derived-p", getValue("major-mode", buffer(place)), ...modes);
  if (major !== NIL) return major;
  const enabledIn = (minor: Value): Value =>
    modes.length === 1
      ? (memq(modes[0], minor) ?? NIL)
      : listFrom(modes.filter((mode) => memq(mode, minor)));
  const local = enabledIn(getValue("local-minor-modes", buffer(place)));
  return local === NIL ? enabledIn(getValue("global-minor-modes")) : local;
}

export const commandsForModes: Definition[] = [
  defun("command-modes", [anything], commandModes),
  defun("command-completion-using-modes-p", [anything, anything], isForModesOf),
  defun("command-completion-default-include-p", [symbol, anything], (command, place) => {
    const predicate = getProperty(command, "completion-predicate");
    if (predicate !== NIL) return apply(predicate, [command, place]);
    return commandModes(command) === NIL ? T : isForModesOf(command, place);
  }),
];
