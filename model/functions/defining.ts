/** (elisp) Defining Functions */
import {
  anything,
  Cons,
  defmacro,
  error,
  form,
  isList,
  LispString,
  LispSymbol,
  NIL,
  prin1,
  quote,
  sym,
  toArray,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { declarationForms } from "./declare-form";
import { body } from "../control/control";

/** The function of a `defun` or `defmacro`, without its `declare` form. */
export function definedFunction(name: Value, parameters: Value, forms: Value[]): Value {
  if (name === NIL) error("Cannot define ’nil’ as a function");
  if (!isList(parameters) || !toArray(parameters).every((item) => item instanceof LispSymbol)) {
    error(`Malformed arglist: ${prin1(parameters)}`);
  }
  const place = forms[0] instanceof LispString ? 1 : 0;
  const first = forms[place];
  const declares = first instanceof Cons && first.car === sym("declare");
  const kept = declares ? forms.toSpliced(place, 1) : forms;
  return form`#'(lambda ${parameters} ${kept.length > 0 ? kept : [NIL]})`;
}

/** The definition, followed by what its `declare` form asks for. */
export function withDeclarations(
  name: Value,
  parameters: Value,
  forms: Value[],
  definition: Value,
  isMacro = false,
): Value {
  const first = forms[forms[0] instanceof LispString ? 1 : 0];
  const declared = first instanceof Cons && first.car === sym("declare") ? toArray(first.cdr) : [];
  const settings = declared.flatMap((item) =>
    declarationForms(item, { name, parameters, isMacro }),
  );
  return settings.length > 0 ? form`(prog1 ${definition} ${settings})` : definition;
}

export const definingFunctions: Definition[] = [
  defmacro("lambda", [body], (parts) => form`#'(lambda ${parts})`),
  defmacro("defun", [anything, anything, body], (name, parameters, forms) => {
    const definition = definedFunction(name, parameters, forms);
    return withDeclarations(name, parameters, forms, form`(defalias ${quote(name)} ${definition})`);
  }),
  defmacro(
    "defsubst",
    [anything, anything, body],
    (name, parameters, forms) =>
      form`(prog1 (defun ${name} ${parameters} ${forms}) (put ${quote(name)} 'speed -1) (put ${quote(name)} 'byte-optimizer 'byte-compile-inline-expand))`,
  ),
  defmacro("declare", [body], () => NIL),
];
