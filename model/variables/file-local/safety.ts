/** (elisp) File Local Variables: which settings are obeyed. */
import {
  above,
  anything,
  apply,
  anythingOrNil,
  baseVariable,
  call,
  Cons,
  cons,
  defproperty,
  defun,
  defvar,
  equal,
  form,
  getProperty,
  getValue,
  handling,
  isFunction,
  isSet,
  LispSymbol,
  memq,
  NIL,
  sym,
  symbol,
  T,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { isConstantForm } from "../places";
import { EVAL, MODE, type Setting } from "./parsing";

const RISKY_NAME =
  /-(hooks?|functions?|forms?|program|commands?|predicates?|frame-alist|mode-alist|map|map-alist|bindat-spec)$|font-lock-(keywords(-\d+)?|syntactic-keywords)$/;

function riskiness(name: LispSymbol): Value {
  const variable = baseVariable(name);
  const marked = getProperty(variable, "risky-local-variable");
  return marked === NIL ? (RISKY_NAME.exec(variable.name)?.index ?? NIL) : marked;
}

const listed = ([variable, value]: Setting, list: string): Value =>
  call("member", cons(variable, value), getValue(list));

function safeness(variable: LispSymbol, value: Value): Value {
  const known = listed([variable, value], "safe-local-variable-values");
  if (known !== NIL) return known;
  const test = getProperty(variable, "safe-local-variable");
  return isFunction(test)
    ? handling(
        "error",
        () => apply(test, [value]),
        () => NIL,
      )
    : NIL;
}

function isSafeForm(expression: Value): boolean {
  if (!(expression instanceof Cons)) return true;
  if (toArray(getValue("safe-local-eval-forms")).some((safe) => equal(safe, expression)))
    return true;
  if (expression.car === sym("put")) unsupported("put in a file-local eval");
  if (!(expression.car instanceof LispSymbol)) return false;
  if (expression.car.name.endsWith("-mode")) unsupported("a minor mode in a file-local eval");
  const test = getProperty(expression.car, "safe-local-eval-function");
  if (test === T) return toArray(expression.cdr).every(isConstantForm);
  return (isFunction(test) ? [test] : toArray(test)).some(
    (one) => apply(one, [expression]) !== NIL,
  );
}

function isIgnored(setting: Setting): boolean {
  if (setting[0] === EVAL && !isSet("enable-local-eval")) return true;
  return (
    !!memq(setting[0], getValue("ignored-local-variables")) ||
    listed(setting, "ignored-local-variable-values") !== NIL
  );
}

function isSafe([variable, value]: Setting): boolean {
  if (variable === MODE || safeness(variable, value) !== NIL) return true;
  if (variable !== EVAL) return false;
  const isTrusted =
    getValue("enable-local-eval") === T && getValue("enable-local-variables") !== sym(":safe");
  return isTrusted || isSafeForm(value);
}

/** Where Emacs would ask, batch mode takes the answer to be no. */
export function permitted(all: Setting[], isTrusted = false): Setting[] {
  const settings = all.filter((setting) => !isIgnored(setting));
  const choice = getValue("enable-local-variables");
  if (choice === sym(":safe")) return settings.filter(isSafe);
  if (choice === sym(":all") || isTrusted || settings.length === 0) return settings;
  if ((choice === T || choice === NIL) && settings.every(isSafe)) return settings;
  return isSet(above("noninteractive")) ? [] : unsupported("asking about file-local variables");
}

const SAFE_WHEN = {
  "fill-column": "integerp",
  "tab-width": "integerp",
  "fill-prefix": "string-or-null-p",
  "indent-tabs-mode": "booleanp",
  "lexical-binding": "booleanp",
};

export const safety: Definition[] = [
  defvar("enable-local-variables", T),
  defvar("enable-local-eval", sym("maybe")),
  defvar("safe-local-variable-values", NIL),
  defvar("ignored-local-variable-values", NIL),
  defvar(
    "ignored-local-variables",
    () =>
      form`(ignored-local-variables safe-local-variable-values file-local-variables-alist dir-local-variables-alist)`,
  ),
  defvar(
    "safe-local-eval-forms",
    () => form`((add-hook 'write-file-hooks 'time-stamp) (add-hook 'write-file-functions 'time-stamp)
    (add-hook 'before-save-hook 'time-stamp nil t) (add-hook 'before-save-hook 'delete-trailing-whitespace nil t))`,
  ),
  ...Object.entries(SAFE_WHEN).map(([name, test]) =>
    defproperty(name, "safe-local-variable", sym(test)),
  ),
  defproperty("load-path", "risky-local-variable", T),
  defun("safe-local-variable-p", [symbol, anything], safeness),
  defun("risky-local-variable-p", [symbol, anythingOrNil], riskiness),
];
