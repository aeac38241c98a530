/** (elisp) Local Variables, Setting Variables, Default Value */
import {
  anything,
  car,
  Cons,
  cons,
  defmacro,
  form,
  NIL,
  quote,
  sym,
  toArray,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { body } from "../control/control";
import { settingPairs } from "./local-variables";

function setqDefault(pairs: Value[]): Value {
  const settings = pairs.flatMap((variable, index) =>
    index % 2 === 0 ? [form`(set-default ${quote(variable)} ${pairs[index + 1] ?? NIL})`] : [],
  );
  return form`(progn ${settings})`;
}

export const bindingMacros: Definition[] = [
  defmacro("setopt", [body], (pairs) =>
    settingPairs(
      pairs,
      (name, value) =>
        form`(funcall (or (get ${quote(name)} (quote custom-set)) (function set-default)) ${quote(name)} ${value})`,
    ),
  ),
  defmacro("setq-default", [body], setqDefault),
  defmacro("bound-and-true-p", [anything], (name) => form`(and (boundp ${quote(name)}) ${name})`),
  defmacro("letrec", [anything, body], (specifications, forms) => {
    const bindings = toArray(specifications);
    const settings = bindings.map((binding) => cons(sym("setq"), binding));
    return form`(let (${bindings.map(car)}) ${settings} ${forms})`;
  }),
  defmacro("dlet", [anything, body], (bindings, forms) => {
    const names = toArray(bindings).map((binding) =>
      binding instanceof Cons ? binding.car : binding,
    );
    return form`(let (_) ${names.map((name) => form`(defvar ${name})`)} (let ${bindings} ${forms}))`;
  }),
];
