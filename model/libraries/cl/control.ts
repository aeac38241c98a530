/** (cl) Control Structure, (cl) Type Predicates, (cl) Assertions */
import type { Definition } from "../../lisp/catalog";
import { redirectCalls } from "../../lisp/code-walker";
import { car, cdr, cellsOf, toArray } from "../../lisp/conses";
import { deferror, defmacro, defun, primitive } from "../../lisp/define";
import { eql } from "../../lisp/equality";
import { call } from "../../lisp/evaluator";
import { isFunction } from "../../lisp/functions";
import { body } from "../../control/control";
import { withPlace } from "../../variables/places";
import { anything, anythingOrNil, flag, properList, symbol } from "../../lisp/parameters";
import { prin1 } from "../../lisp/printer";
import { isList } from "../../lisp/sequences";
import { signal, unsupported } from "../../lisp/signals";
import { form } from "../../lisp/template";
import {
  bool,
  Cons,
  cons,
  LispSymbol,
  list,
  listFrom,
  NIL,
  quote,
  sym,
  T,
  type Value,
} from "../../lisp/values";

const blockTag = (name: LispSymbol): Value => quote(sym(`--cl-block-${name.name}--`));

export const inBlock = (name: LispSymbol, forms: Value[]): Value =>
  form`(catch ${blockTag(name)} ${forms})`;

/** Each function lives in a variable. Only recursive ones see each other. */
export function withLocalFunctions(
  definitions: Value[],
  forms: Value[],
  recursive: boolean,
): Value {
  const variables = new Map(definitions.map((item) => [car(item), new LispSymbol("function")]));
  const bindings = definitions.map((item) => {
    const parts = toArray(cdr(item));
    if (toArray(parts.length > 1 ? parts[0] : NIL).some(isExtendedParameter)) {
      unsupported("Common Lisp's parameter lists");
    }
    const callee = parts.length === 1 ? parts[0] : form`#'(lambda ${parts})`;
    const value = recursive ? redirectCalls(callee, variables) : callee;
    return list(variables.get(car(item)) as Value, value);
  });
  const scope = redirectCalls(form`(progn ${forms})`, variables);
  return form`(${sym(recursive ? "letrec" : "let")} (${bindings}) ${scope})`;
}

const isExtendedParameter = (item: Value): boolean =>
  !(item instanceof LispSymbol) || /^&(?!optional$|rest$)/.test(item.name);

const TYPE_PREDICATES: Record<string, string | undefined> = {
  null: "null",
  atom: "atom",
  real: "numberp",
  character: "natnump",
};

/** A bound in a list is not part of the range, and `*` is no bound. */
function isWithin(value: Value, bound: Value, side: string): boolean {
  if (bound === sym("*") || bound === NIL) return true;
  return (
    (bound instanceof Cons ? call(side, value, bound.car) : call(`${side}=`, value, bound)) !== NIL
  );
}

function hasType(value: Value, type: Value): boolean {
  if (type === T || type === NIL) return type === T;
  if (type instanceof LispSymbol) {
    const names = [TYPE_PREDICATES[type.name] ?? `${type.name}p`, `${type.name}-p`];
    const predicate = names.find((name) => isFunction(sym(name)));
    return call(predicate ?? unsupported(`the type ${type.name}`), value) !== NIL;
  }
  const [head, ...parts] = toArray(type);
  if (head === sym("or")) return parts.some((part) => hasType(value, part));
  if (head === sym("and")) return parts.every((part) => hasType(value, part));
  if (head === sym("member")) return parts.some((part) => eql(value, part));
  if (["integer", "float", "number"].some((name) => head === sym(name)))
    return (
      hasType(value, head) &&
      parts.every((bound, index) => isWithin(value, bound, index === 0 ? ">" : "<"))
    );
  return unsupported(`the type ${prin1(type)}`);
}

function dispatching(name: string, test: (subject: Value, key: Value) => Value): Definition {
  return defmacro(name, [anything, body], (expression, clauses) => {
    const subject = new LispSymbol("subject");
    const branches = clauses.map((clause) => {
      const key = car(clause);
      const isDefault = key === T || key === sym("otherwise");
      return list(isDefault ? T : test(subject, key), cons(sym("progn"), cdr(clause)));
    });
    return form`(let ((${subject} ${expression})) (cond ${branches}))`;
  });
}

function assertion(test: Value, showArguments: boolean, message?: Value, ...args: Value[]): Value {
  if (showArguments) unsupported("cl-assert showing its arguments");
  const failure = message
    ? form`(error ${message} ${args})`
    : form`(signal 'cl-assertion-failed (list ${quote(test)}))`;
  return form`(progn (or ${test} ${failure}) nil)`;
}

/** Passes on a list that has as many elements as the parameters take. */
const checkedCount = primitive(
  "cl-destructuring-bind",
  [anything, properList],
  (pattern, items) => {
    const arity = call("func-arity", form`(lambda ${pattern})`);
    const fits =
      items.length >= Number(car(arity)) &&
      (cdr(arity) === sym("many") || items.length <= Number(cdr(arity)));
    return fits ? listFrom(items) : signal("wrong-number-of-arguments", pattern, items.length);
  },
);

export const clControl = [
  defmacro("cl-block", [symbol, body], inBlock),
  defmacro("cl-return", [anythingOrNil], (value) => form`(cl-return-from nil ${value})`),
  defmacro("cl-return-from", [symbol, anythingOrNil], (name, value) => {
    return form`(throw ${blockTag(name)} ${value})`;
  }),
  ...["dolist", "dotimes"].map((name) =>
    defmacro(`cl-${name}`, [anything, body], (spec, forms) =>
      inBlock(NIL, [form`(${sym(name)} ${spec} ${forms})`]),
    ),
  ),
  defmacro("cl-flet", [properList, body], (all, forms) => withLocalFunctions(all, forms, false)),
  defmacro("cl-labels", [properList, body], (all, forms) => withLocalFunctions(all, forms, true)),
  dispatching("cl-case", (subject, key) => {
    return form`(memql ${subject} ${quote(isList(key) ? key : list(key))})`;
  }),
  dispatching("cl-typecase", (subject, type) => form`(cl-typep ${subject} ${quote(type)})`),
  defun("cl-typep", [anything, anything], (value, type) => bool(hasType(value, type))),
  defmacro("cl-assert", [anything, flag, body], (test, show, rest) =>
    assertion(test, show, ...rest),
  ),
  deferror("cl-assertion-failed", "Assertion failed"),
  defmacro("cl-pushnew", [anything, anything, body], (item, target, options) => {
    const fresh = new LispSymbol("item");
    const update = withPlace(target, ({ get, set }) =>
      set(form`(cl-adjoin ${fresh} ${get} ${options})`),
    );
    return form`(let ((${fresh} ${item})) ${update})`;
  }),
  defmacro("cl-destructuring-bind", [anything, anything, body], (pattern, value, forms) => {
    if (
      !isList(pattern) ||
      cellsOf(pattern).at(-1)?.cdr !== NIL ||
      toArray(pattern).some(isExtendedParameter)
    ) {
      unsupported("Common Lisp's parameter lists");
    }
    return form`(apply (lambda ${pattern} ${forms}) (funcall ${checkedCount} ${quote(pattern)} ${value}))`;
  }),
];
