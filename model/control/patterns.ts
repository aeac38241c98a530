/** (elisp) pcase Macro */
import {
  anything,
  car,
  cdr,
  Cons,
  defmacro,
  error,
  form,
  isInteger,
  isKeyword,
  LispString,
  LispSymbol,
  list,
  NIL,
  princ,
  quote,
  sym,
  T,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { body } from "./control";
import { rewritePattern } from "./pattern-kinds";

/** A pattern, with only the core kinds left in it. */
type Pattern =
  | { kind: "variable"; name: Value }
  | { kind: "quote"; value: Value }
  | { kind: "test"; expression: (subject: Value) => Value }
  | { kind: "part"; expression: (subject: Value) => Value; pattern: Pattern }
  | { kind: "and" | "or"; patterns: Pattern[] };

const ANYTHING: Pattern = { kind: "and", patterns: [] };

function applied(callee: Value, subject: Value): Value {
  if (!(callee instanceof Cons) || callee.car === sym("lambda")) return list(callee, subject);
  if (callee.car === sym("not")) return form`(not ${applied(car(callee.cdr), subject)})`;
  const parts = toArray(callee);
  if (!parts.includes(sym("_"))) return list(...parts, subject);
  return list(...parts.map((part) => (part === sym("_") ? subject : part)));
}

/** What nothing looks at is not computed. */
const part = (expression: (subject: Value) => Value, pattern: Pattern): Pattern =>
  pattern === ANYTHING ? ANYTHING : { kind: "part", expression, pattern };

const CORE = new Map<Value, (args: Value[]) => Pattern>([
  [sym("quote"), ([value = NIL]) => ({ kind: "quote", value })],
  [
    sym("pred"),
    ([callee = NIL]) => ({ kind: "test", expression: (subject) => applied(callee, subject) }),
  ],
  [sym("guard"), ([test = NIL]) => ({ kind: "test", expression: () => test })],
  [
    sym("app"),
    ([callee = NIL, inner = NIL]) =>
      part((subject) => applied(callee, subject), parsePattern(inner)),
  ],
  [sym("let"), ([inner = NIL, value = NIL]) => part(() => value, parsePattern(inner))],
  [sym("and"), (args) => ({ kind: "and", patterns: args.map(parsePattern) })],
  [
    sym("or"),
    (args) =>
      args.length > 0 ? { kind: "or", patterns: args.map(parsePattern) } : error("Please avoid it"),
  ],
]);

export function parsePattern(source: Value): Pattern {
  if (source === sym("_") || source === T) return ANYTHING;
  if (source === sym("pcase--dontcare")) unsupported("the internal patterns of pcase");
  if (source instanceof Cons)
    return CORE.get(source.car)?.(toArray(source.cdr)) ?? parsePattern(rewritePattern(source));
  if (source instanceof LispSymbol && source !== NIL)
    return isKeyword(source)
      ? { kind: "quote", value: source }
      : { kind: "variable", name: source };
  const isLiteral = isInteger(source) || source instanceof LispString;
  return isLiteral ? { kind: "quote", value: source } : error(`Unknown pattern ‘${princ(source)}’`);
}

export function variablesOf(pattern: Pattern): Value[] {
  if (pattern.kind === "variable") return [pattern.name];
  if (pattern.kind === "part") return variablesOf(pattern.pattern);
  return "patterns" in pattern ? [...new Set(pattern.patterns.flatMap(variablesOf))] : [];
}

/** What is being matched. A lenient match takes the value apart whatever its tests say. */
interface Attempt {
  subject: Value;
  bound: Value[];
  lenient: boolean;
  /** Makes the form to run after a match, given the variables bound by then. */
  then: (bound: Value[]) => Value;
}

const testing = (test: Value, { bound, lenient, then }: Attempt): Value =>
  form`(${sym(lenient ? "progn" : "and")} ${test} ${then(bound)})`;

function matchAll([first, ...others]: Pattern[], attempt: Attempt): Value {
  if (first === undefined) return attempt.then(attempt.bound);
  return match(first, { ...attempt, then: (bound) => matchAll(others, { ...attempt, bound }) });
}

/** A form that gives the continuation's value, or nil when the pattern does not match. */
function match(pattern: Pattern, attempt: Attempt): Value {
  const { subject, bound, then } = attempt;
  switch (pattern.kind) {
    case "variable":
      if (bound.includes(pattern.name))
        return testing(form`(eql ${pattern.name} ${subject})`, attempt);
      return form`(let ((${pattern.name} ${subject})) ${then([...bound, pattern.name])})`;
    case "quote":
      return testing(form`(equal ${subject} ${quote(pattern.value)})`, attempt);
    case "test":
      return testing(pattern.expression(subject), attempt);
    case "part": {
      const inner = new LispSymbol("part");
      const rest = match(pattern.pattern, { ...attempt, subject: inner });
      return form`(let ((${inner} ${pattern.expression(subject)})) ${rest})`;
    }
    case "and":
      return matchAll(pattern.patterns, attempt);
    case "or": {
      const last = pattern.patterns.length - 1;
      const choices = pattern.patterns.map((choice, index) =>
        match(choice, { ...attempt, lenient: attempt.lenient && index === last }),
      );
      return form`(or ${choices})`;
    }
  }
}

/** A form that gives a list of the value of `forms` after a match, and nil without one. */
export function matching(pattern: Pattern, subject: Value, forms: Value[], lenient = false): Value {
  const variables = variablesOf(pattern);
  const then = (bound: Value[]): Value => {
    // A variable that only another branch of an `or` binds is nil.
    const missing = variables.filter((variable) => !bound.includes(variable));
    return form`(list (let (${missing}) ${forms}))`;
  };
  return match(pattern, { subject, bound: [], lenient, then });
}

function pcase(expression: Value, clauses: Value[]): Value {
  const subject = new LispSymbol("subject");
  const branches = clauses.map((clause) =>
    matching(parsePattern(car(clause)), subject, toArray(cdr(clause))),
  );
  return form`(let ((${subject} ${expression})) (car (or ${branches})))`;
}

export const patterns: Definition[] = [
  defmacro("pcase", [anything, body], pcase),
  defmacro("pcase-exhaustive", [anything, body], (expression, clauses) =>
    pcase(expression, [...clauses, form`(value (error "No clause matching \u0060%S'" value))`]),
  ),
];
