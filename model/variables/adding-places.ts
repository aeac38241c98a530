/** (elisp) Adding Generalized Variables */
import { body } from "../control/control";
import {
  anything,
  anythingOrNil,
  apply,
  bool,
  Cons,
  defmacro,
  defun,
  form,
  library,
  LispSymbol,
  list,
  memq,
  NIL,
  primitive,
  properList,
  putProperty,
  quote,
  rest,
  symbol,
  T,
  toArray,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { callPlace, isConstantForm, useFromLisp, withPlace } from "./places";
import { calling, returningValue, type Setter } from "./setters";

const DERIVED = { derived: true };

export function defineSetter(name: LispSymbol, setter: Setter): Value {
  const expander = primitive(
    "gv-expander",
    [anything, rest(anything)],
    (use, args) => callPlace(name, args, setter, useFromLisp(use)),
    DERIVED,
  );
  putProperty(name, "gv-expander", expander);
  return expander;
}

const defineComputedSetter = primitive(
  "gv-define-setter",
  [symbol, anything],
  (name, maker) => defineSetter(name, (args, value) => apply(maker, [value, ...args])),
  DERIVED,
);

const defineSimpleSetter = primitive(
  "gv-define-simple-setter",
  [symbol, anything, anything],
  (name, setter, fixes) =>
    defineSetter(name, fixes === NIL ? calling(setter) : returningValue(calling(setter))),
  DERIVED,
);

/** The form that `use` makes, with `value` held in a variable unless it passes the test. */
const evaluatingOnce = primitive(
  "macroexp-let2",
  [anything, symbol, anything, anything],
  (test, { name }, value, use) => {
    if (test === NIL ? isConstantForm(value) : apply(test, [value]) !== NIL)
      return apply(use, [value]);
    const variable = new LispSymbol(name);
    return form`(let* ((${variable} ${value})) ${apply(use, [variable])})`;
  },
  DERIVED,
);

export const bindingOnce = (test: Value, variable: Value, value: Value, forms: Value[]): Value =>
  form`(funcall ${evaluatingOnce} ${quote(test)} ${quote(variable)} ${value} (lambda (${variable}) (progn ${forms})))`;

/** A bare symbol is bound to its own value. */
export const bindingEachOnce = (test: Value, bindings: Value[], forms: Value[]): Value =>
  bindings.reduceRight(
    (inner: Value, binding) => {
      const [variable, value = NIL] =
        binding instanceof Cons ? toArray(binding) : [binding, binding];
      return bindingOnce(test, variable, value, [inner]);
    },
    form`(progn ${forms})`,
  );

const gv = [
  defun("gv-get", [anything, anything], (target, use) => {
    if (target instanceof Cons) symbol(target.car);
    return withPlace(target, useFromLisp(use));
  }),
  defmacro(
    "gv-letplace",
    [anything, anything, body],
    (names, target, forms) => form`(gv-get ${target} (lambda ${names} ${forms}))`,
  ),
  defmacro(
    "gv-define-expander",
    [anything, anything],
    (name, expander) => form`(function-put ${quote(name)} 'gv-expander ${expander})`,
  ),
  defmacro(
    "gv-define-setter",
    [anything, anything, body],
    (name, parameters, forms) =>
      form`(funcall ${defineComputedSetter} ${quote(name)} (lambda ${parameters} ${forms}))`,
  ),
  defmacro(
    "gv-define-simple-setter",
    [anything, anything, anythingOrNil],
    (...args) => form`(funcall ${defineSimpleSetter} ${args.map(quote)})`,
  ),
];

const markObsolete = defun(
  "make-obsolete-generalized-variable",
  [symbol, anything, anything],
  (name, successor, when) => {
    putProperty(name, "byte-obsolete-generalized-variable", list(successor, when));
    return name;
  },
);

export const addingPlaces: Definition[] = [
  ...gv,
  library("gv", [markObsolete]),
  defun(
    "macroexp-const-p",
    [anything],
    (value) => memq(value, list(NIL, T)) ?? bool(isConstantForm(value)),
  ),
  defun("macroexp-copyable-p", [anything], (value) =>
    bool(value instanceof LispSymbol || isConstantForm(value)),
  ),
  defmacro("macroexp-let2", [anything, anything, anything, body], bindingOnce),
  defmacro("macroexp-let2*", [anything, properList, body], bindingEachOnce),
];
