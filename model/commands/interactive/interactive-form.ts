/** (elisp) Using Interactive: what makes an object a command. */
import {
  anything,
  assq,
  bool,
  car,
  cdr,
  Closure,
  defun,
  error,
  flag,
  getProperty,
  indirectFunction,
  isAutoload,
  isFunction,
  isLambdaForm,
  LispSymbol,
  list,
  listFrom,
  loadedDefinition,
  NIL,
  policy,
  Primitive,
  session,
  str,
  sym,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { isKey } from "../../keymaps/keys";
import { OCCASIONAL_COMMANDS } from "./occasional-commands";
import { isStandardCommand } from "./standard-commands";

const INTERACTIVE = sym("interactive");

/** Whether a closure keeps its body as written, so that `interactive` is found anywhere in it. */
export const closuresKeepTheirBody = policy(false);

/** Whether the `interactive-form` property makes a command of a function that is not one. */
export const propertyMakesCommand = policy(false);

/** The first `interactive-form` property along a chain of aliases. */
function formProperty(designator: Value): Value {
  for (let name = designator; name instanceof LispSymbol && name !== NIL;) {
    const property = getProperty(name, "interactive-form");
    if (property !== NIL) return property;
    name = session().cell(name).definition;
  }
  return NIL;
}

function withoutModes(declaration: Value = NIL): Value {
  return cdr(cdr(declaration)) === NIL ? declaration : list(INTERACTIVE, car(cdr(declaration)));
}

function formOfClosure({ interactiveForm, body }: Closure): Value {
  if (closuresKeepTheirBody()) {
    return withoutModes(interactiveForm ?? assq(INTERACTIVE, listFrom(body)));
  }
  return interactiveForm === undefined ? NIL : list(INTERACTIVE, car(cdr(interactiveForm)));
}

function formOfPrimitive({ name, options }: Primitive): Value {
  const interactive = options.interactive ?? OCCASIONAL_COMMANDS.get(name.name);
  if (interactive === undefined) {
    return isStandardCommand(name) ? unsupported(`the arguments of the command ${name.name}`) : NIL;
  }
  if (typeof interactive !== "string") return list(INTERACTIVE, interactive());
  return list(INTERACTIVE, interactive === "" ? NIL : str(interactive));
}

function formOfDefinition(definition: Value): Value {
  if (definition instanceof Primitive) return formOfPrimitive(definition);
  if (definition instanceof Closure) return formOfClosure(definition);
  return isLambdaForm(definition) ? withoutModes(assq(INTERACTIVE, cdr(cdr(definition)))) : NIL;
}

/** The model lacks most standard commands, and must not pass them or their aliases off as none. */
function definitionOf(designator: Value): Value {
  const definition = indirectFunction(designator);
  if (definition !== NIL) return definition;
  for (let name = designator; name instanceof LispSymbol && name !== NIL;) {
    if (isStandardCommand(name)) unsupported(`the command ${name.name}`);
    name = session().cell(name).definition;
  }
  return NIL;
}

export function interactiveForm(designator: Value): Value {
  if (definitionOf(designator) === NIL) return NIL;
  const property = formProperty(designator);
  if (property !== NIL) return property;
  return formOfDefinition(loadedDefinition(designator));
}

/** (elisp) Interactive Call */
export function isCommand(designator: Value, excludeMacros = false): boolean {
  const definition = definitionOf(designator);
  if (isKey(definition)) return !excludeMacros;
  if (isAutoload(definition)) return (toArray(definition)[3] ?? NIL) !== NIL;
  if (definition instanceof Primitive && isStandardCommand(definition.name)) return true;
  if (formOfDefinition(definition) !== NIL) return true;
  if (definition === NIL || formProperty(designator) === NIL) return false;
  if (propertyMakesCommand()) return true;
  return isFunction(definition) && error("Found an ’interactive-form’ property!");
}

export const interactiveForms: Definition[] = [
  defun("interactive-form", [anything], interactiveForm),
  defun("commandp", [anything, flag], (object, excludeMacros) =>
    bool(isCommand(object, excludeMacros)),
  ),
];
