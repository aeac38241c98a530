/** (elisp) Using Interactive: what makes an object a command. */
import {
  anything,
  asClosure,
  assq,
  bool,
  car,
  cdr,
  Cons,
  counterpartOf,
  defun,
  error,
  evaluate,
  flag,
  getProperty,
  indirectFunction,
  isAutoload,
  isFunction,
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
  type Closure,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { isKey } from "../../keymaps/keys";

const INTERACTIVE = sym("interactive");

/** Whether the `interactive-form` property makes a command of a function that is not one. */
export const propertyMakesCommand = policy(false);

/** The first value of a property along a chain of aliases. */
export function aliasedProperty(designator: Value, key: string): Value {
  for (let name = designator; name instanceof LispSymbol && name !== NIL;) {
    const property = getProperty(name, key);
    if (property !== NIL) return property;
    name = session().cell(name).definition;
  }
  return NIL;
}

const formProperty = (designator: Value): Value => aliasedProperty(designator, "interactive-form");

/** The `interactive` form in a definition, with its modes. */
export function writtenForm(definition: Value): Value {
  const closure = asClosure(definition);
  if (!closure) return NIL;
  const { interactiveForm, body, source } = closure;
  return interactiveForm ?? (source && assq(INTERACTIVE, listFrom(body))) ?? NIL;
}

function withoutModes(declaration: Value = NIL): Value {
  return cdr(cdr(declaration)) === NIL ? declaration : list(INTERACTIVE, car(cdr(declaration)));
}

function formOfClosure({ interactiveForm, body, source }: Closure): Value {
  if (source) return withoutModes(interactiveForm ?? assq(INTERACTIVE, listFrom(body)));
  return interactiveForm === undefined ? NIL : list(INTERACTIVE, car(cdr(interactiveForm)));
}

/** Emacs's own code string is recorded, so a definition gives only what is computed. */
function formOfPrimitive(callee: Primitive): Value {
  const { interactive } = callee.options;
  const counterpart = counterpartOf(callee);
  const spec = counterpart?.spec === undefined ? interactive : counterpart.spec;
  if (spec === undefined) {
    return counterpart?.command ? unsupported(`the arguments of ${callee.name.name}`) : NIL;
  }
  if (typeof spec === "function") return list(INTERACTIVE, spec());
  return list(INTERACTIVE, spec === null ? NIL : str(spec));
}

function formOfDefinition(definition: Value): Value {
  if (definition instanceof Primitive) return formOfPrimitive(definition);
  const closure = asClosure(definition);
  return closure ? formOfClosure(closure) : NIL;
}

export function interactiveForm(designator: Value): Value {
  if (indirectFunction(designator) === NIL) return NIL;
  const property = formProperty(designator);
  if (property !== NIL) return property;
  return formOfDefinition(loadedDefinition(designator));
}

/** Stands for the byte code that computes a command's arguments: it runs, but cannot be shown. */
class ArgumentCode extends Primitive {
  override print(): string {
    return unsupported(`the code that computes the arguments of ${this.name.name}`);
  }
}

function formForLisp(designator: Value): Value {
  const form = interactiveForm(designator);
  const command = indirectFunction(designator);
  if (!(command instanceof Primitive) || formProperty(designator) !== NIL) return form;
  const counterpart = counterpartOf(command);
  if (!counterpart?.command || counterpart.spec !== undefined) return form;
  const code = car(cdr(form));
  if (!(code instanceof Cons)) unsupported(`the interactive form of ${command.name.name}`);
  if (counterpart.code === "c") return form;
  const compute = new ArgumentCode(command.name, 0, 0, () => evaluate(code, undefined), {
    derived: true,
  });
  return list(INTERACTIVE, list(sym("funcall"), compute));
}

/** (elisp) Interactive Call */
export function isCommand(designator: Value, excludeMacros = false): boolean {
  const definition = indirectFunction(designator);
  if (isKey(definition)) return !excludeMacros;
  if (isAutoload(definition)) return (toArray(definition)[3] ?? NIL) !== NIL;
  if (definition instanceof Primitive && counterpartOf(definition)?.command) return true;
  if (formOfDefinition(definition) !== NIL) return true;
  if (definition === NIL || formProperty(designator) === NIL) return false;
  if (propertyMakesCommand()) return true;
  return isFunction(definition) && error("Found an ’interactive-form’ property!");
}

export const interactiveForms: Definition[] = [
  defun("interactive-form", [anything], formForLisp),
  defun("commandp", [anything, flag], (object, excludeMacros) =>
    bool(isCommand(object, excludeMacros)),
  ),
];
