/** (elisp) Pattern-Matching Conditional */
import { car, cdr, toArray } from "../lisp/conses";
import { defmacro } from "../lisp/define";
import { anything, consCell, properList, rest } from "../lisp/parameters";
import { prin1 } from "../lisp/printer";
import { error, unsupported } from "../lisp/signals";
import { form } from "../lisp/template";
import {
  Cons,
  isKeyword,
  LispSymbol,
  LispVector,
  list,
  NIL,
  quote,
  sym,
  T,
  type Value,
} from "../lisp/values";

/** Makes the form to run after a match, given the variables bound so far. */
type Continuation = (bound: Value[]) => Value;

/** What is being matched. A lenient match only destructures, and tests nothing. */
interface Attempt {
  subject: Value;
  bound: Value[];
  lenient: boolean;
  then: Continuation;
}

type Matcher = (args: Value[], attempt: Attempt) => Value;

const testing = (test: Value, { bound, lenient, then }: Attempt): Value =>
  lenient ? then(bound) : form`(and ${test} ${then(bound)})`;

function applied(callee: Value, subject: Value): Value {
  if (!(callee instanceof Cons) || callee.car === sym("lambda")) return list(callee, subject);
  if (callee.car === sym("not")) return form`(not ${applied(car(callee.cdr), subject)})`;
  const parts = toArray(callee);
  if (!parts.includes(sym("_"))) return list(...parts, subject);
  return list(...parts.map((part) => (part === sym("_") ? subject : part)));
}

function matchValueOf(expression: Value, pattern: Value, attempt: Attempt): Value {
  const subject = new LispSymbol("x");
  return form`(let ((${subject} ${expression})) ${match(pattern, { ...attempt, subject })})`;
}

function matchAll([first, ...others]: Value[], attempt: Attempt): Value {
  if (first === undefined) return attempt.then(attempt.bound);
  return match(first, { ...attempt, then: (bound) => matchAll(others, { ...attempt, bound }) });
}

/** The ordinary pattern that a backquoted one stands for. */
function unquoted(template: Value): Value {
  const part = (accessor: Value, item: Value): Value => form`(app ${accessor} ${unquoted(item)})`;
  if (template instanceof LispVector) {
    const parts = template.items.map((item, index) => part(form`(aref _ ${index})`, item));
    return form`(and (pred vectorp) (app length ${parts.length}) ${parts})`;
  }
  if (!(template instanceof Cons)) return quote(template);
  if (template.car === sym(",")) return car(template.cdr);
  return form`(and (pred consp)
    ${part(sym("car-safe"), template.car)} ${part(sym("cdr-safe"), template.cdr)})`;
}

const MATCHERS = new Map<string, Matcher>(
  Object.entries({
    quote: ([value], attempt) => testing(form`(equal ${attempt.subject} ${quote(value)})`, attempt),
    "`": ([template], attempt) => match(unquoted(template), attempt),
    pred: ([callee], attempt) => testing(applied(callee, attempt.subject), attempt),
    guard: ([test], attempt) => testing(test, attempt),
    app: ([callee, pattern], attempt) =>
      matchValueOf(applied(callee, attempt.subject), pattern, attempt),
    let: ([pattern, expression], attempt) => matchValueOf(expression, pattern, attempt),
    and: matchAll,
    or: (patterns, attempt) => form`(or ${patterns.map((pattern) => match(pattern, attempt))})`,
  } satisfies Record<string, Matcher>),
);

/** A form that gives the continuation's value, or nil when the pattern does not match. */
function match(pattern: Value, attempt: Attempt): Value {
  const { subject, bound, then } = attempt;
  if (pattern === sym("_") || pattern === T) return then(bound);
  if (pattern === NIL) error("Unknown pattern ‘nil’");
  if (pattern instanceof LispSymbol && !isKeyword(pattern)) {
    if (bound.includes(pattern)) return testing(form`(eql ${pattern} ${subject})`, attempt);
    return form`(let ((${pattern} ${subject})) ${then([...bound, pattern])})`;
  }
  if (!(pattern instanceof Cons)) return match(quote(pattern), attempt);
  const name = prin1(pattern.car).replace("\\`", "`");
  if (["rx", "seq", "map", "cl-type", "cl-struct"].includes(name)) unsupported(`${name} patterns`);
  const matcher = MATCHERS.get(name) ?? error(`Unknown ${name} pattern: ${prin1(pattern)}`);
  return matcher(toArray(pattern.cdr), attempt);
}

function pcase(expression: Value, clauses: Value[]): Value {
  const subject = new LispSymbol("value");
  const branches = clauses.map((clause) => {
    const attempt = { subject, bound: [], lenient: false };
    // A variable that only another branch of an `or` binds is nil.
    const variables = new Set<Value>();
    match(car(clause), {
      ...attempt,
      then: (bound) => (bound.forEach((v) => variables.add(v)), NIL),
    });
    const then: Continuation = (bound) => {
      const missing = [...variables].filter((variable) => !bound.includes(variable));
      return form`(list (let (${missing}) ${toArray(cdr(clause))}))`;
    };
    return match(car(clause), { ...attempt, then });
  });
  return form`(let ((${subject} ${expression})) (car (or ${branches})))`;
}

function destructureInTurn(bindings: Value[], forms: Value[]): Value {
  return bindings.reduceRight(
    (inner, binding) => {
      const attempt = { subject: NIL, bound: [], lenient: true, then: () => inner };
      return matchValueOf(car(cdr(binding)), car(binding), attempt);
    },
    form`(progn ${forms})`,
  );
}

export const patterns = [
  defmacro("pcase", [anything, rest(anything)], pcase),
  defmacro("pcase-exhaustive", [anything, rest(anything)], (expression, clauses) =>
    pcase(expression, [...clauses, form`(value (error "No clause matching \u0060%S'" value))`]),
  ),
  defmacro("pcase-let*", [properList, rest(anything)], destructureInTurn),
  defmacro("pcase-let", [properList, rest(anything)], (bindings, forms) => {
    const names = bindings.map(() => new LispSymbol("x"));
    const values = bindings.map((binding, index) => list(names[index], car(cdr(binding))));
    const patterns = bindings.map((binding, index) => list(car(binding), names[index]));
    return form`(let (${values}) ${destructureInTurn(patterns, forms)})`;
  }),
  defmacro("pcase-dolist", [consCell, rest(anything)], ({ car: pattern, cdr: tail }, forms) => {
    const item = new LispSymbol("x");
    return form`(dolist (${item} ${car(tail)}) ${destructureInTurn([list(pattern, item)], forms)})`;
  }),
];
