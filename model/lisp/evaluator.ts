/** (elisp) Evaluation */
import { Closure, Primitive, SpecialForm, type Environment } from "./callables";
import { toArray } from "./conses";
import { lexicalBinding } from "./environment";
import { expandAndKeep, knownExpansion } from "./expansions";
import { asClosure, bindParameters, isLambdaForm, makeFunction } from "./lambda";
import { arityCulprit } from "./names/asking";
import { throwTo } from "./nonlocal-exits";
import { policy, session, type CallFrame, type Session } from "./session";
import { signal } from "./signals";
import { above } from "./up-calls";
import { bool, Cons, LispSymbol, NIL, sym, T, type Value } from "./values";
import {
  bind,
  findValue,
  getValue,
  setValue,
  toSymbol,
  unbindTo,
  withBindingFrame,
  type SymbolName,
} from "./variables";

const MACRO = sym("macro");
const AUTOLOAD = sym("autoload");
const QUIT_FLAG = sym("quit-flag");
const INHIBIT_QUIT = sym("inhibit-quit");
const LEXICAL_BINDING = sym("lexical-binding");
const MAX_DEPTH = sym("max-lisp-eval-depth");
const LEAST_MAX_DEPTH = 100;
/** The levels that unwind first, so that handlers have some of the host's stack to run in. */
const ROOM_TO_SIGNAL = 50;

export const signalExcessiveNesting = policy((depth: number): never =>
  signal("excessive-lisp-nesting", depth),
);

function quitUnlessInhibited(): void {
  if (getValue(INHIBIT_QUIT) !== NIL) return;
  const reason = session().quitFlag.value;
  setValue(QUIT_FLAG, NIL);
  if (reason && reason === findValue(above("throw-on-input"))) throwTo(reason, T);
  signal("quit");
}

/** A place where a pending quit takes effect and an endless loop can time out. */
export function checkpoint(running = session()): void {
  running.tick();
  if (running.quitFlag.value !== NIL) quitUnlessInhibited();
}

function checkDepth(depth: number): void {
  if (Number(getValue(MAX_DEPTH)) < LEAST_MAX_DEPTH) setValue(MAX_DEPTH, LEAST_MAX_DEPTH);
  if (depth > Number(getValue(MAX_DEPTH))) signalExcessiveNesting()(depth);
}

function descend(running: Session, callee: Value, forms: Value, args?: Value[]): CallFrame {
  const { frames } = running;
  if (frames.length === running.evalDepth) frames.push({ callee, forms, args });
  const frame = frames[running.evalDepth++];
  frame.callee = callee;
  frame.forms = forms;
  frame.args = args;
  if (running.evalDepth > (running.maxDepth.value as number)) checkDepth(running.evalDepth);
  return frame;
}

/**
 * Some forms take so much of the host's stack that it runs out before `max-lisp-eval-depth` does.
 * Recursion that got a good way to the limit is taken to have reached it; the rest is refused.
 */
function signalIfRunaway(overflow: RangeError & { depth?: number }, depth: number): void {
  if ((overflow.depth ??= depth) - depth < ROOM_TO_SIGNAL) return;
  const limit = Number(getValue(MAX_DEPTH));
  const isRunaway = overflow.message.includes("call stack") && 3 * overflow.depth > limit;
  if (isRunaway) signalExcessiveNesting()(limit + 1);
}

/** Follows symbols to a definition; nil when there is none. */
export function indirectFunction(designator: Value): Value {
  let definition = designator;
  // `setFunction` allows no cycle.
  while (definition instanceof LispSymbol && definition !== NIL) {
    definition = session().cell(definition).definition;
  }
  return definition;
}

export function evaluate(form: Value, environment: Environment): Value {
  if (typeof form !== "object") return form;
  if (form instanceof LispSymbol) return lexicalBinding(form, environment)?.cdr ?? getValue(form);
  return form instanceof Cons ? evaluateCall(form, environment) : form;
}

function evaluateCall(form: Cons, environment: Environment): Value {
  const running = session();
  checkpoint(running);
  const { callDepth, evalDepth } = running;
  const head = form.car;
  try {
    const frame = descend(running, head, form.cdr);
    let callee = head instanceof LispSymbol ? running.cell(head).definition : head;
    if (!(callee instanceof Primitive)) {
      if (callee instanceof LispSymbol) callee = indirectFunction(callee);
      if (callee instanceof SpecialForm) {
        const forms = toArray(form.cdr);
        if (forms.length < callee.minArgs) signal("wrong-number-of-arguments", head, forms.length);
        return callee.invoke(forms, environment);
      }
      if (isAutoload(callee) && head instanceof LispSymbol) callee = loadedDefinition(head);
      if (callee instanceof Cons && callee.car === MACRO) {
        return evaluate(
          knownExpansion(form, callee.cdr) ?? expand(form, callee.cdr, environment),
          environment,
        );
      }
      callee = toCallee(head, isLambdaForm(head) ? makeFunction(head, environment) : callee);
    }
    const operands = toArray(form.cdr);
    const count = operands.length;
    if (callee instanceof Primitive && !takes(callee, count)) {
      signal("wrong-number-of-arguments", arityCulprit(callee, head), count);
    }
    for (let i = 0; i < count; i++) operands[i] = evaluate(operands[i], environment);
    frame.args = operands;
    running.callDepth++;
    return callee instanceof Primitive
      ? callee.invoke(operands)
      : applyClosure(callee as Closure, operands);
  } catch (exit) {
    if (exit instanceof RangeError) signalIfRunaway(exit, running.evalDepth);
    throw exit;
  } finally {
    running.callDepth = callDepth;
    running.evalDepth = evalDepth;
  }
}

/** A macro can tell from `lexical-binding` how its expansion will be evaluated. */
function expand(form: Cons, expander: Value, environment: Environment): Value {
  const operands = toArray(form.cdr);
  const run = (): Value =>
    expander instanceof Primitive && takes(expander, operands.length)
      ? expandAndKeep(form, expander, operands)
      : apply(expander, operands);
  const isLexical = bool(environment !== undefined);
  if (getValue(LEXICAL_BINDING) === isLexical) return run();
  return withBindingFrame(() => {
    bind(LEXICAL_BINDING, isLexical);
    return run();
  });
}

export function progn(forms: readonly Value[], environment: Environment, from = 0): Value {
  let result: Value = NIL;
  for (let index = from; index < forms.length; index++) {
    result = evaluate(forms[index], environment);
  }
  return result;
}

export const isAutoload = (definition: Value): boolean =>
  definition instanceof Cons && definition.car === AUTOLOAD;

/** Like `indirectFunction`, but first loads the file of a function that is to be autoloaded. */
export function loadedDefinition(designator: Value): Value {
  const definition = indirectFunction(designator);
  return isAutoload(definition)
    ? call(above("autoload-do-load"), definition, designator)
    : definition;
}

function toCallee(designator: Value, definition: Value): Primitive | Closure {
  if (definition instanceof Primitive) return definition;
  const closure = asClosure(definition);
  if (closure) return closure;
  if (isAutoload(definition)) return toCallee(designator, loadedDefinition(designator));
  if (definition instanceof SpecialForm) signal("invalid-function", definition);
  return signal(definition === NIL ? "void-function" : "invalid-function", designator);
}

const takes = ({ minArgs, maxArgs }: Primitive, count: number): boolean =>
  count >= minArgs && count <= maxArgs;

/** Like `funcall`, with the arguments in an array. */
export function apply(designator: Value, args: Value[]): Value {
  const running = session();
  checkpoint(running);
  const { callDepth, evalDepth } = running;
  try {
    running.callDepth++;
    descend(running, designator, NIL, args);
    const callee = toCallee(designator, indirectFunction(designator));
    if (callee instanceof Closure) return applyClosure(callee, args);
    if (!takes(callee, args.length)) {
      signal("wrong-number-of-arguments", arityCulprit(callee, callee), args.length);
    }
    return callee.invoke(args);
  } finally {
    running.callDepth = callDepth;
    running.evalDepth = evalDepth;
  }
}

/** Calls a Lisp function by name. */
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
