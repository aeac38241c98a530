/** (elisp) Local Variables: `named-let`, whose calls in tail position take no stack. */
import { redirectCalls } from "../lisp/code-walker";
import {
  anything,
  apply,
  car,
  Cons,
  cons,
  defmacro,
  error,
  form,
  isSet,
  LispSymbol,
  list,
  listFrom,
  NIL,
  primitive,
  properList,
  rest,
  session,
  sym,
  symbol,
  toArray,
  type Value,
} from "../lisp/kernel";

const DERIVED = { derived: true };

/** A call in tail position returns this in front of its arguments, and the loop makes the call. */
const AGAIN = new LispSymbol("again");

const looping = primitive(
  "named-let",
  [anything],
  (step) =>
    primitive(
      "named-let",
      [rest(anything)],
      (args) => {
        let result = apply(step, args);
        while (result instanceof Cons && result.car === AGAIN)
          result = apply(step, toArray(result.cdr));
        return result;
      },
      DERIVED,
    ),
  DERIVED,
);

const variableOf = (binding: Value): Value => (binding instanceof Cons ? binding.car : binding);

const bindsDynamically = (bindings: Value): boolean =>
  toArray(bindings).some((binding) => session().cell(symbol(variableOf(binding))).special);

/** Rewrites the calls through `holder` whose value is that of the expanded form. */
function withTailCalls(expanded: Value, holder: Value): Value {
  if (!(expanded instanceof Cons && expanded.car instanceof LispSymbol)) return expanded;
  const parts = toArray(expanded);
  const inTail = (part: Value): Value => withTailCalls(part, holder);
  const lastOf = (forms: Value[], from: number): Value =>
    listFrom(
      forms.map((part, index) =>
        index >= from && index === forms.length - 1 ? inTail(part) : part,
      ),
    );
  const clauses = (from: number): Value =>
    listFrom(parts.map((part, index) => (index < from ? part : lastOf(toArray(part), 1))));
  const { name } = expanded.car;
  if (name === "funcall" && parts[1] === holder)
    return form`(list (quote ${AGAIN}) ${parts.slice(2)})`;
  if (["progn", "and", "or"].includes(name)) return lastOf(parts, 1);
  if (name === "if" && parts.length > 2) return lastOf(parts.with(2, inTail(parts[2])), 3);
  if (name === "cond") return clauses(1);
  if (name === "condition-case") return clauses(3);
  const isLet = name === "let" || name === "let*";
  return isLet && !bindsDynamically(car(expanded.cdr)) ? lastOf(parts, 2) : expanded;
}

export const namedLet = defmacro(
  "named-let",
  [symbol, properList, rest(anything)],
  (name, bindings, forms) => {
    if (!isSet("lexical-binding")) error("‘named-let’ requires lexical binding");
    const holder = new LispSymbol(name.name);
    const expanded = redirectCalls(cons(sym("progn"), listFrom(forms)), new Map([[name, holder]]));
    const step = form`#'(lambda (${bindings.map(variableOf)}) ${withTailCalls(expanded, holder)})`;
    const values = bindings.map((binding) => (binding instanceof Cons ? car(binding.cdr) : NIL));
    return form`(funcall (let (${list(holder)}) (setq ${holder} (funcall ${looping} ${step}))) ${values})`;
  },
);
