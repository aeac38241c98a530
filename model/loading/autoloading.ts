/** (elisp) Autoload */
import {
  anything,
  anythingOrNil,
  car,
  cdr,
  defpredicate,
  defun,
  error,
  indirectFunction,
  isAutoload,
  isMacroAutoload,
  list,
  NIL,
  princ,
  session,
  setFunction,
  string,
  sym,
  symbol,
  text,
  unsupported,
  type Definition,
  type LispString,
  type LispSymbol,
  type Value,
} from "../lisp/kernel";
import { fileToLoad, loadFound, tentatively } from "./load";

/** Returns the definition that the name has afterwards. */
function loadDefinition(definition: Value, name: Value, only: Value): Value {
  if (!isAutoload(definition) || (only === sym("macro") && !isMacroAutoload(definition)))
    return definition;
  symbol(name);
  const file = fileToLoad(text(car(cdr(definition))), "needed", false) as string;
  tentatively(() => loadFound(file, true));
  const loaded = indirectFunction(name);
  if (isAutoload(loaded))
    error(`Autoloading file ${file} failed to define function ${princ(name)}`);
  return loaded;
}

function autoload(
  name: LispSymbol,
  file: LispString,
  documentation: Value,
  command: Value,
  type: Value,
): Value {
  if (type === sym("keymap")) unsupported("autoloading a keymap");
  const { definition } = session().cell(name);
  if (definition !== NIL && !isAutoload(definition)) return NIL;
  setFunction(name, list(sym("autoload"), file, documentation, command, type));
  return name;
}

export const autoloading: Definition[] = [
  defun("autoload", [symbol, string, anythingOrNil, anythingOrNil, anythingOrNil], autoload),
  defpredicate("autoloadp", isAutoload),
  defun("autoload-do-load", [anything, anythingOrNil, anythingOrNil], loadDefinition),
];
