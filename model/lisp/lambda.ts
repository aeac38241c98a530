/** (elisp) Lambda Expressions, Closures, Argument List */
import { Closure, closuresAreLists, type Environment } from "./callables";
import { car, cdr, toArray } from "./conses";
import { session } from "./session";
import { signal } from "./signals";
import { Cons, cons, LispString, LispSymbol, listFrom, NIL, sym, type Value } from "./values";
import { bind } from "./variables";

const LAMBDA = sym("lambda");
const CLOSURE = sym("closure");
const INTERACTIVE = sym("interactive");
const OPTIONAL = sym("&optional");
const REST = sym("&rest");

export const isLambdaForm = (value: Value): boolean =>
  value instanceof Cons && value.car === LAMBDA;

/** `tail` is the parameters and what follows them. */
function parse(tail: Value, variables: Value, source?: Value): Closure {
  const body = toArray(cdr(tail));
  const documentation = body.length > 1 && body[0] instanceof LispString ? body.shift() : undefined;
  const isCommand = body[0] instanceof Cons && body[0].car === INTERACTIVE;
  const interactiveForm = isCommand ? body.shift() : undefined;
  return new Closure(car(tail), body, variables, documentation, interactiveForm, source);
}

/** The function that a `lambda` form evaluates to. */
export function makeFunction(lambda: Value, environment: Environment): Value {
  if (!closuresAreLists()) return parse(cdr(lambda), environment?.variables ?? NIL);
  return environment ? cons(CLOSURE, cons(environment.variables, cdr(lambda))) : lambda;
}

/** A closure, or a list that the edition can call. */
export const isInterpreted = (value: Value): boolean =>
  value instanceof Closure ||
  isLambdaForm(value) ||
  (value instanceof Cons && value.car === CLOSURE && closuresAreLists());

/** The parts of any interpreted function. */
export function asClosure(definition: Value): Closure | undefined {
  if (definition instanceof Closure) return definition;
  if (!isInterpreted(definition)) return undefined;
  const tail = cdr(definition);
  return isLambdaForm(definition)
    ? parse(tail, NIL, definition)
    : parse(cdr(tail), car(tail), tail);
}

const invalid = (closure: Closure): never => signal("invalid-function", closure.source ?? closure);

const wrongCount = (closure: Closure, count: number): never =>
  signal("wrong-number-of-arguments", closure.source ?? closure, count);

export function bindParameters(closure: Closure, args: Value[], environment: Environment): void {
  let section: Value = NIL;
  let used = 0;
  let tail = closure.parameters;
  for (; tail instanceof Cons; tail = tail.cdr) {
    const parameter = tail.car;
    if (!(parameter instanceof LispSymbol)) return invalid(closure);
    if (parameter === OPTIONAL || parameter === REST) {
      const lacksName = parameter === REST && tail.cdr === NIL;
      if (section === REST || section === parameter || lacksName) invalid(closure);
      section = parameter;
      continue;
    }
    if (section === NIL && used >= args.length) wrongCount(closure, args.length);
    if (section !== NIL) session().tick();
    const value =
      section === REST ? listFrom(args.slice(used)) : used < args.length ? args[used] : NIL;
    used = section === REST ? args.length : used + 1;
    if (environment) environment.variables = cons(cons(parameter, value), environment.variables);
    else bind(parameter, value);
  }
  if (tail !== NIL) invalid(closure);
  if (used < args.length) wrongCount(closure, args.length);
}
