/** (elisp) Defining Functions, Declare Form */
import {
  anything,
  car,
  cdr,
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
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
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

/** The symbol property in which a declaration is stored. */
const DECLARED_PROPERTIES = new Map(
  Object.entries({
    indent: "lisp-indent-function",
    debug: "edebug-form-spec",
    "doc-string": "doc-string-elt",
    "interactive-only": "interactive-only",
    pure: "pure",
    "side-effect-free": "side-effect-free",
  }).map(([declaration, property]): [Value, Value] => [sym(declaration), sym(property)]),
);

const UNMODELLED_DECLARATIONS: Value[] = ["gv-setter", "gv-expander", "modes", "completion"].map(
  sym,
);

export function withDeclarations(name: Value, forms: Value[], definition: Value): Value {
  const first = forms[forms[0] instanceof LispString ? 1 : 0];
  const declared = first instanceof Cons && first.car === sym("declare") ? toArray(first.cdr) : [];
  const settings = declared.flatMap((item) => {
    if (UNMODELLED_DECLARATIONS.includes(car(item))) unsupported("declaring a place or modes");
    if (car(item) === sym("obsolete")) {
      const [successor = NIL, when = NIL] = toArray(cdr(item));
      return [
        form`(put ${quote(name)} 'byte-obsolete-info (list ${quote(successor)} nil ${when}))`,
      ];
    }
    const property = DECLARED_PROPERTIES.get(car(item));
    return property ? [form`(put ${[name, property, car(cdr(item))].map(quote)})`] : [];
  });
  return settings.length > 0 ? form`(prog1 ${definition} ${settings})` : definition;
}

export const definingFunctions: Definition[] = [
  defmacro("lambda", [body], (parts) => form`#'(lambda ${parts})`),
  defmacro("defun", [anything, anything, body], (name, parameters, forms) => {
    const definition = definedFunction(name, parameters, forms);
    return withDeclarations(name, forms, form`(defalias ${quote(name)} ${definition})`);
  }),
  defmacro(
    "defsubst",
    [anything, anything, body],
    (name, parameters, forms) => form`(defun ${name} ${parameters} ${forms})`,
  ),
  defmacro("declare", [body], () => NIL),
];
