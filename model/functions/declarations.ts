/** (elisp) Declaring Functions, (elisp) Association Lists: macros that name things. */
import { car } from "../lisp/conses";
import { defmacro } from "../lisp/define";
import { anything } from "../lisp/parameters";
import { form } from "../lisp/template";
import { Cons, LispSymbol, list, NIL, quote, sym, type Value } from "../lisp/values";
import { body } from "../control/control";

/** The symbols in a form that begin with a dot. An inner `let-alist` keeps its own. */
function dottedNames(tree: Value): LispSymbol[] {
  if (tree instanceof LispSymbol) return /^\.[^.]/.test(tree.name) ? [tree] : [];
  if (!(tree instanceof Cons)) return [];
  if (tree.car === sym("let-alist")) return dottedNames(car(tree.cdr));
  return [...dottedNames(tree.car), ...dottedNames(tree.cdr)];
}

function letAlist(alist: Value, forms: Value[]): Value {
  const whole = new LispSymbol("alist");
  const bindings = [...new Set(forms.flatMap(dottedNames))].map((name) => {
    const keys = name.name.slice(1).split(".").map(sym);
    return list(
      name,
      keys.reduce<Value>((inner, key) => form`(cdr (assq ${quote(key)} ${inner}))`, whole),
    );
  });
  return form`(let ((${whole} ${alist})) (let (${bindings}) ${forms}))`;
}

export const declarations = [
  defmacro("declare-function", [anything, anything, body], () => NIL),
  defmacro("let-alist", [anything, body], letAlist),
];
