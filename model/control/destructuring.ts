/** (elisp) Destructuring with pcase Patterns */
import {
  anything,
  car,
  cdr,
  defmacro,
  form,
  LispSymbol,
  list,
  NIL,
  properList,
  signal,
  sym,
  toArray,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { body, splitPreamble } from "./control";
import { matching, parsePattern, variablesOf } from "./patterns";

function destructure(pattern: Value, expression: Value, forms: Value[]): Value {
  const subject = new LispSymbol("subject");
  return form`(let ((${subject} ${expression})) (car ${matching(parsePattern(pattern), subject, forms, true)}))`;
}

const inTurn = (bindings: Value[], forms: Value[]): Value =>
  bindings.reduceRight(
    (inner, binding) => destructure(car(binding), car(cdr(binding)), [inner]),
    form`(progn ${forms})`,
  );

function inParallel(bindings: Value[], forms: Value[]): Value {
  const holders = bindings.map(() => new LispSymbol("value"));
  const values = bindings.map((binding, index) => list(holders[index], car(cdr(binding))));
  const parts = bindings.map((binding, index) => list(car(binding), holders[index]));
  return form`(let (${values}) ${inTurn(parts, forms)})`;
}

/** The parts are collected first, because the pattern's own bindings hide the variables to set. */
function assignment(pattern: Value, expression: Value): Value {
  const variables = variablesOf(parsePattern(pattern));
  const parts = new LispSymbol("parts");
  const pairs = variables.flatMap((variable, index) => [variable, form`(nth ${index} ${parts})`]);
  return form`(let ((${parts} ${destructure(pattern, expression, [form`(list ${variables})`])})) (setq ${pairs}))`;
}

function pcaseSetq(pattern: Value, expression: Value, more: Value[]): Value {
  if (more.length % 2 === 1)
    signal("wrong-number-of-arguments", sym("pcase-setq"), more.length + 2);
  const others = more.flatMap((item, index) =>
    index % 2 ? [] : [assignment(item, more[index + 1])],
  );
  return form`(progn ${assignment(pattern, expression)} ${others})`;
}

function pcaseLambda(parameters: Value[], forms: Value[]): Value {
  const names = parameters.map((item) =>
    item instanceof LispSymbol ? item : new LispSymbol("argument"),
  );
  const bindings = parameters.flatMap((item, index) =>
    item === names[index] ? [] : [list(item, names[index])],
  );
  const [preamble, code] = splitPreamble(forms);
  return form`#'(lambda (${names}) ${preamble} ${inTurn(bindings, code)})`;
}

export const destructuring: Definition[] = [
  defmacro("pcase-let", [properList, body], inParallel),
  defmacro("pcase-let*", [properList, body], inTurn),
  defmacro("pcase-setq", [anything, anything, body], pcaseSetq),
  defmacro("pcase-lambda", [properList, body], pcaseLambda),
  defmacro("pcase-dolist", [anything, body], (specification, forms) => {
    const [pattern = NIL, ...rest] = toArray(specification);
    if (pattern instanceof LispSymbol) return form`(dolist ${specification} ${forms})`;
    const item = new LispSymbol("item");
    return form`(dolist (${item} ${rest}) ${destructure(pattern, item, forms)})`;
  }),
];
