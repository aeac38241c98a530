/** (elisp) Deferred Eval */
import { replaceVariables } from "../lisp/code-walker";
import {
  anything,
  apply,
  cellsOf,
  defmacro,
  defun,
  form,
  isSet,
  library,
  LispSymbol,
  properList,
  rest,
  signal,
  str,
  sym,
  T,
  type Value,
} from "../lisp/kernel";

export function needLexicalBinding(): void {
  if (!isSet("lexical-binding")) signal("cl-assertion-failed", sym("lexical-binding"));
}

/** A function that keeps its value in a list of one. With an argument, it says whether it has it. */
function delay(forms: Value[]): Value {
  needLexicalBinding();
  const [kept, asking] = [new LispSymbol("kept"), new LispSymbol("asking")];
  return form`(let (${kept})
    (lambda (&optional ${asking})
      (if ${asking} (consp ${kept}) (car (or ${kept} (setq ${kept} (list (progn ${forms}))))))))`;
}

function lazyLet(bindings: Value[], forms: Value[]): Value {
  const uses = new Map<Value, Value>();
  const thunks = bindings.map((binding) => {
    const [variable, value, excess] = cellsOf(binding).map((cell) => cell.car);
    if (!(variable instanceof LispSymbol) || value === undefined || excess !== undefined)
      signal("error", str("Bad binding in thunk-let"), binding);
    const holder = new LispSymbol("thunk");
    uses.set(variable, form`(thunk-force ${holder})`);
    return form`(${holder} ${delay([value])})`;
  });
  return form`(let (${thunks}) ${replaceVariables(form`(progn ${forms})`, uses)})`;
}

export const thunks = library("thunk", [
  defmacro("thunk-delay", [rest(anything)], delay),
  defun("thunk-force", [anything], (thunk) => apply(thunk, [])),
  defun("thunk-evaluated-p", [anything], (thunk) => apply(thunk, [T])),
  defmacro("thunk-let", [properList, rest(anything)], lazyLet),
  defmacro("thunk-let*", [properList, rest(anything)], (bindings, forms) =>
    bindings.reduceRight((inner, binding) => lazyLet([binding], [inner]), form`(progn ${forms})`),
  ),
]);
