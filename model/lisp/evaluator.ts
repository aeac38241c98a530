/** (elisp) Evaluation */
import {
  Closure,
  closuresPrintAsLists,
  Primitive,
  SpecialForm,
  type Environment,
} from "./callables";
import { car, cdr, toArray } from "./conses";
import { arityCulprit } from "./names/asking";
import { throwTo } from "./nonlocal-exits";
import { policy, session, SHADOWED_LIBRARY } from "./session";
import { signal, wrongType } from "./signals";
import { Cons, cons, LispString, LispSymbol, NIL, sym, T, type Value } from "./values";
import {
  bind,
  findValue,
  getValue,
  setValue,
  toSymbol,
  unbindTo,
  type SymbolName,
} from "./variables";
import { above } from "./up-calls";

const LAMBDA = sym("lambda");
const MACRO = sym("macro");
const INTERACTIVE = sym("interactive");
const OPTIONAL = sym("&optional");
const REST = sym("&rest");
const QUIT_FLAG = sym("quit-flag");
const INHIBIT_QUIT = sym("inhibit-quit");
const MAX_DEPTH = sym("max-lisp-eval-depth");
const LEAST_MAX_DEPTH = 100;

export const signalExcessiveNesting = policy((depth: number): never =>
  signal("excessive-lisp-nesting", depth),
);

/** A place where a pending quit takes effect and an endless loop can time out. */
export function checkpoint(): void {
  const running = session();
  running.tick();
  if (running.quitFlag.value !== NIL && getValue(INHIBIT_QUIT) === NIL) {
    const reason = running.quitFlag.value;
    setValue(QUIT_FLAG, NIL);
    if (reason && reason === findValue(above("throw-on-input"))) throwTo(reason, T);
    signal("quit");
  }
}

function checkDepth(depth: number): void {
  if (depth > LEAST_MAX_DEPTH && depth > Number(getValue(MAX_DEPTH))) {
    signalExcessiveNesting()(depth);
  }
}

/**
 * Some forms take so much of the host's stack that it runs out before `max-lisp-eval-depth` does.
 * Recursion that got a good way to the limit is taken to have reached it; the rest is refused.
 */
function signalIfRunaway({ message }: RangeError, depth: number): void {
  const limit = Number(getValue(MAX_DEPTH));
  if (message.includes("call stack") && 3 * depth > limit) signalExcessiveNesting()(limit + 1);
}

export function lexicalBinding(symbol: Value, environment: Environment): Cons | undefined {
  for (let tail = environment?.variables; tail instanceof Cons; tail = tail.cdr) {
    if (tail.car instanceof Cons && tail.car.car === symbol) return tail.car;
  }
  return undefined;
}

/** A bare symbol in the environment records a local `(defvar SYMBOL)`. */
function isDeclaredSpecial(symbol: LispSymbol, variables: Value): boolean {
  for (let tail = variables; tail instanceof Cons; tail = tail.cdr) {
    if (tail.car === symbol) return true;
  }
  return session().cell(symbol).special;
}

/** Binds as `let` does: in the environment, or dynamically until the binding frame ends. */
export function bindVariable(name: Value, value: Value, environment: Environment): void {
  if (!(name instanceof LispSymbol)) return wrongType("symbolp", name);
  if (!environment || isDeclaredSpecial(name, environment.variables)) return bind(name, value);
  const library = session().catalog.libraryOf.get(name);
  if (library && session().catalog.variables.has(name)) bind(SHADOWED_LIBRARY, sym(library));
  environment.variables = cons(cons(name, value), environment.variables);
}

/** Follows symbols to a definition; nil when there is none. */
export function indirectFunction(designator: Value): Value {
  let definition = designator;
  while (definition instanceof LispSymbol && definition !== NIL) {
    session().tick();
    definition = session().cell(definition).definition;
  }
  return definition;
}

export const isLambdaForm = (value: Value): boolean =>
  value instanceof Cons && value.car === LAMBDA;

export function makeClosure(lambda: Value, environment: Environment): Closure {
  const body = toArray(cdr(cdr(lambda)));
  const documentation = body.length > 1 && body[0] instanceof LispString ? body.shift() : undefined;
  const isCommand = body[0] instanceof Cons && body[0].car === INTERACTIVE;
  const interactiveForm = isCommand ? body.shift() : undefined;

  const variables = environment?.variables ?? NIL;
  return new Closure(car(cdr(lambda)), body, variables, documentation, interactiveForm);
}

export function evaluate(form: Value, environment: Environment): Value {
  if (form instanceof LispSymbol) return lexicalBinding(form, environment)?.cdr ?? getValue(form);
  if (!(form instanceof Cons)) return form;
  checkpoint();
  const running = session();
  const { callDepth } = running;
  try {
    checkDepth(++running.evalDepth);
    const head = form.car;
    const definition = isLambdaForm(head) ? makeClosure(head, environment) : indirectFunction(head);
    const operands = toArray(form.cdr);
    if (definition instanceof SpecialForm) {
      checkArgumentCount(head, operands.length, definition.minArgs, Infinity);
      return definition.invoke(operands, environment);
    }
    if (definition instanceof Cons && definition.car === MACRO) {
      return evaluate(apply(definition.cdr, operands), environment);
    }
    const callee = toCallee(head, definition);
    const count = operands.length;
    if (callee instanceof Primitive && (count < callee.minArgs || count > callee.maxArgs)) {
      signal("wrong-number-of-arguments", arityCulprit(callee, head), count);
    }
    for (let i = 0; i < operands.length; i++) operands[i] = evaluate(operands[i], environment);
    running.callDepth++;
    return callee instanceof Primitive ? callee.invoke(operands) : applyClosure(callee, operands);
  } catch (exit) {
    if (exit instanceof RangeError) signalIfRunaway(exit, running.evalDepth);
    throw exit;
  } finally {
    running.callDepth = callDepth;
    running.evalDepth--;
  }
}

export function progn(forms: readonly Value[], environment: Environment, from = 0): Value {
  let result: Value = NIL;
  for (let index = from; index < forms.length; index++) {
    result = evaluate(forms[index], environment);
  }
  return result;
}

/** The closures that stand in for plain `lambda` lists during a call. */
const lambdaLists = new WeakSet<Closure>();

export const isAutoload = (definition: Value): boolean =>
  definition instanceof Cons && definition.car === sym("autoload");

/** Like `indirectFunction`, but first loads the file of a function that is to be autoloaded. */
export function loadedDefinition(designator: Value): Value {
  const definition = indirectFunction(designator);
  return isAutoload(definition)
    ? call(above("autoload-do-load"), definition, designator)
    : definition;
}

function toCallee(designator: Value, definition: Value): Primitive | Closure {
  if (definition instanceof Primitive || definition instanceof Closure) return definition;
  if (isLambdaForm(definition)) {
    const closure = makeClosure(definition, undefined);
    lambdaLists.add(closure);
    return closure;
  }
  if (isAutoload(definition)) return toCallee(designator, loadedDefinition(designator));
  if (definition instanceof SpecialForm) signal("invalid-function", definition);
  return signal(definition === NIL ? "void-function" : "invalid-function", designator);
}

function checkArgumentCount(name: Value, count: number, min: number, max: number): void {
  if (count < min || count > max) signal("wrong-number-of-arguments", name, count);
}

/** Like `funcall`, with the arguments in an array. */
export function apply(designator: Value, args: Value[]): Value {
  checkpoint();
  const running = session();
  running.callDepth++;
  try {
    checkDepth(++running.evalDepth);
    const callee = toCallee(designator, indirectFunction(designator));
    if (callee instanceof Closure) return applyClosure(callee, args);
    if (args.length < callee.minArgs || args.length > callee.maxArgs) {
      signal("wrong-number-of-arguments", arityCulprit(callee, callee), args.length);
    }
    return callee.invoke(args);
  } finally {
    running.callDepth--;
    running.evalDepth--;
  }
}

/** Calls a Lisp function by name. This is also how one area reaches another without an import. */
export const call = (name: SymbolName, ...args: Value[]): Value => apply(toSymbol(name), args);

function applyClosure(closure: Closure, args: Value[]): Value {
  const environment = closure.variables === NIL ? undefined : { variables: closure.variables };
  const running = session();
  const depth = running.bindings.length;
  try {
    running.closureDepth++;
    bindParameters(closure, args, environment);
    return progn(closure.body, environment);
  } finally {
    running.closureDepth--;
    unbindTo(depth);
  }
}

/** How an error in a call names the closure. Under dynamic binding a `lambda` list is its own. */
function culprit(closure: Closure): Value {
  if (closure.variables === NIL && (closuresPrintAsLists() || lambdaLists.has(closure))) {
    return closure.toList();
  }
  return closuresPrintAsLists() ? closure.toList().cdr : closure;
}

function bindParameters(closure: Closure, args: Value[], environment: Environment): void {
  let section: Value = NIL;
  let used = 0;
  const parameters = toArray(closure.parameters);
  for (const parameter of parameters) {
    if (!(parameter instanceof LispSymbol)) return signal("invalid-function", culprit(closure));
    if (parameter === OPTIONAL || parameter === REST) {
      const isMisplaced = section === REST || section === parameter || parameters.at(-1) === REST;
      if (isMisplaced) signal("invalid-function", culprit(closure));
      section = parameter;
      continue;
    }
    if (section === NIL && used >= args.length) {
      signal("wrong-number-of-arguments", culprit(closure), args.length);
    }
    let value = args[used++] ?? NIL;
    if (section === REST) {
      value = args.slice(used - 1).reduceRight((tail, item) => cons(item, tail), NIL);
      used = args.length;
    }
    if (environment) environment.variables = cons(cons(parameter, value), environment.variables);
    else bind(parameter, value);
  }
  if (used < args.length) signal("wrong-number-of-arguments", culprit(closure), args.length);
}
