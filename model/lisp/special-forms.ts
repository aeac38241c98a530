/** (elisp) Special Forms */
import type { Environment } from "./callables";
import { car, cdr, toArray } from "./conses";
import { defspecial, defvar, asBoolean } from "./define";
import { bindVariable, lexicalBinding } from "./environment";
import { checkpoint, evaluate, progn } from "./evaluator";
import { isLambdaForm, makeFunction } from "./lambda";
import { catchTag, hasCondition, signalFor, unwindProtect } from "./nonlocal-exits";
import { integer, symbol } from "./parameters";
import { princ } from "./printer";
import { policy, session } from "./session";
import { error, popHandler, pushHandler, signal, type LispSignal } from "./signals";
import { putProperty } from "./symbol-properties";
import { Cons, cons, LispSymbol, listFrom, NIL, str, sym, T, type Value } from "./values";
import {
  findDefault,
  findToplevelDefault,
  setDefault,
  setToplevelDefault,
  setValue,
  unbindTo,
  withBindingFrame,
} from "./variables";

function soleOperand(name: string, forms: Value[]): Value {
  if (forms.length > 1) signal("wrong-number-of-arguments", sym(name), forms.length);
  return forms[0];
}

const DOCUMENTATION = sym(":documentation");
const SUCCESS = sym(":success");

/** Whether a `:success` handler with no forms leaves the value of the body as it is. */
export const skipsEmptySuccess = policy(false);

/** Puts the value of a leading `(:documentation FORM)` in its place. */
function withDocumentation(lambda: Value, environment: Environment): Value {
  const body = cdr(cdr(lambda));
  if (!(body instanceof Cons && body.car instanceof Cons && body.car.car === DOCUMENTATION))
    return lambda;
  const text = evaluate(car(body.car.cdr), environment);
  return listFrom([car(lambda), car(cdr(lambda)), text], body.cdr);
}

function initialValue(binding: Value, environment: Environment): Value {
  if (binding instanceof LispSymbol) return NIL;
  const tail = cdr(binding);
  if (cdr(tail) !== NIL) {
    signal("error", str("`let' bindings can have only one value-form"), ...toArray(binding));
  }
  return evaluate(car(tail), environment);
}

const variableOf = (binding: Value): Value => (binding instanceof Cons ? binding.car : binding);

/** It has no helper around its body, because deep recursion must fit in the host's stack. */
const letForm =
  (sequential: boolean) =>
  (forms: Value[], outer: Environment): Value => {
    const bindings = toArray(forms[0]);
    const inner = outer && { variables: outer.variables };
    const values = sequential ? undefined : bindings.map((binding) => initialValue(binding, outer));
    const depth = session().bindings.length;
    try {
      for (let index = 0; index < bindings.length; index++) {
        const value = values ? values[index] : initialValue(bindings[index], inner);
        bindVariable(variableOf(bindings[index]), value, inner);
      }
      return progn(forms, inner, 1);
    } finally {
      unbindTo(depth);
    }
  };

function conditionCase([variable, body, ...handlers]: Value[], environment: Environment): Value {
  const runHandler = (handler: Value, value: Value): Value =>
    withBindingFrame(() => {
      const inner = environment && { variables: environment.variables };
      if (variable !== NIL) bindVariable(variable, value, inner);
      return progn(toArray(cdr(handler)), inner);
    });
  const conditionsOf = (handler: Value): Value[] =>
    car(handler) instanceof Cons ? toArray(car(handler)) : [car(handler)];
  symbol(variable);
  for (const handler of handlers) {
    const isValid =
      handler === NIL ||
      (handler instanceof Cons &&
        (handler.car instanceof LispSymbol || handler.car instanceof Cons));
    if (!isValid) error(`Invalid condition handler: ${princ(handler)}`);
  }
  const handlerFor = (signalled: LispSignal): Value | undefined =>
    handlers.find((handler) => conditionsOf(handler).some((name) => hasCondition(signalled, name)));
  let chosen: Value | undefined;
  let result: Value;
  const entry = pushHandler((signalled) => handlerFor(signalled) !== undefined);
  try {
    result = evaluate(body, environment);
    chosen = handlers.findLast((handler) => car(handler) === SUCCESS);
    if (chosen && cdr(chosen) === NIL && skipsEmptySuccess()) chosen = undefined;
  } catch (exit) {
    const signalled = signalFor(entry, exit);
    [chosen, result] = [handlerFor(signalled), signalled.errorObject];
  } finally {
    popHandler(entry);
  }
  return chosen === undefined ? result : runHandler(chosen, result);
}

function declareSpecial(variable: LispSymbol, [, , documentation = NIL, excess]: Value[]): void {
  if (excess !== undefined) error("Too many arguments");
  session().cell(variable).special = true;
  if (documentation !== NIL) putProperty(variable, "variable-documentation", documentation);
}

export const specialForms = [
  defvar("quit-flag", NIL),
  defvar("inhibit-quit", NIL),
  defvar("max-lisp-eval-depth", 1600, { coerce: integer }),
  defvar("lexical-binding", T, { local: "when-set", coerce: asBoolean }),

  defspecial("quote", 1, (forms) => soleOperand("quote", forms)),
  defspecial("function", 1, (forms, environment) => {
    const operand = soleOperand("function", forms);
    return isLambdaForm(operand)
      ? makeFunction(withDocumentation(operand, environment), environment)
      : operand;
  }),
  defspecial("interactive", 0, () => NIL),
  defspecial("progn", 0, (forms, environment) => progn(forms, environment)),
  defspecial("prog1", 1, (forms, environment) => {
    const first = evaluate(forms[0], environment);
    progn(forms, environment, 1);
    return first;
  }),
  defspecial("if", 2, (forms, environment) =>
    evaluate(forms[0], environment) === NIL
      ? progn(forms, environment, 2)
      : evaluate(forms[1], environment),
  ),
  defspecial("cond", 0, (clauses, environment) => {
    for (const clause of clauses) {
      const test = evaluate(car(clause), environment);
      if (test !== NIL) return cdr(clause) === NIL ? test : progn(toArray(clause), environment, 1);
    }
    return NIL;
  }),
  defspecial("and", 0, (forms, environment) => {
    let result: Value = T;
    for (const form of forms) if ((result = evaluate(form, environment)) === NIL) break;
    return result;
  }),
  defspecial("or", 0, (forms, environment) => {
    let result: Value = NIL;
    for (const form of forms) if ((result = evaluate(form, environment)) !== NIL) break;
    return result;
  }),
  defspecial("while", 1, (forms, environment) => {
    while (evaluate(forms[0], environment) !== NIL) {
      checkpoint();
      progn(forms, environment, 1);
    }
    return NIL;
  }),
  defspecial("setq", 0, (forms, environment) => {
    let value: Value = NIL;
    for (let index = 0; index < forms.length; index += 2) {
      if (index + 1 === forms.length) signal("wrong-number-of-arguments", sym("setq"), index + 1);
      value = evaluate(forms[index + 1], environment);
      const binding = lexicalBinding(forms[index], environment);
      if (binding) binding.cdr = value;
      else setValue(symbol(forms[index]), value);
    }
    return value;
  }),
  defspecial("let", 1, letForm(false)),
  defspecial("let*", 1, letForm(true)),
  defspecial("defvar", 1, (forms, environment) => {
    const variable = symbol(forms[0]);
    if (forms.length === 1) {
      if (environment) environment.variables = cons(variable, environment.variables);
      return variable;
    }
    declareSpecial(variable, forms);
    if (findDefault(variable) === undefined) setDefault(variable, evaluate(forms[1], environment));
    else if (findToplevelDefault(variable) === undefined) {
      setToplevelDefault(variable, evaluate(forms[1], environment));
    }
    return variable;
  }),
  defspecial("defconst", 2, (forms, environment) => {
    const variable = symbol(forms[0]);
    declareSpecial(variable, forms);
    setDefault(variable, evaluate(forms[1], environment));
    putProperty(variable, "risky-local-variable", T);
    return variable;
  }),
  defspecial("catch", 1, (forms, environment) =>
    catchTag(evaluate(forms[0], environment), () => progn(forms, environment, 1)),
  ),
  defspecial("unwind-protect", 1, (forms, environment) =>
    unwindProtect(
      () => evaluate(forms[0], environment),
      () => progn(forms, environment, 1),
    ),
  ),
  defspecial("condition-case", 2, conditionCase),
];
