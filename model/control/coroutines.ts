/** (elisp) Generators: an evaluator that can pause. It leaves forms with no pause in them to the kernel's. */
import {
  apply,
  bind,
  bindVariable,
  car,
  catchTag,
  cdr,
  cellsOf,
  checkpoint,
  Cons,
  evaluate,
  findValue,
  hasCondition,
  indirectFunction,
  isList,
  lexicalBinding,
  LispSignal,
  LispSymbol,
  LispThrow,
  list,
  NIL,
  popHandler,
  prin1,
  progn,
  pushHandler,
  quote,
  session,
  signalFor,
  SpecialForm,
  sym,
  T,
  toArray,
  unsupported,
  withBindingFrame,
  type Environment,
  type Value,
} from "../lisp/kernel";
import { Wrapper } from "./wrappers";

/** The head of a form that pauses. It is only ever called where no pause is possible. */
export const PAUSE = new Wrapper(sym("iter-yield"), 1, 1, () =>
  unsupported("iter-yield in a cleanup or an inner function"),
);

/** Sent in place of a value, it makes a paused coroutine unwind. */
export class Closing {
  /** Emacs runs them from the outside in. */
  readonly cleanups: (() => void)[] = [];
}

export type Coroutine = Generator<Value, Value, Value | Closing>;
type Step = IteratorResult<Value, Value>;
type Pausing = (forms: Value[], environment: Environment) => Coroutine;

function pauses(form: Value): boolean {
  if (!(form instanceof Cons) || form.car === sym("quote") || form.car === sym("function"))
    return false;
  for (let tail: Value = form; tail instanceof Cons; tail = tail.cdr) {
    if (tail.car === PAUSE || pauses(tail.car)) return true;
  }
  return false;
}

/** Bindings, tags and handlers hold only while it runs, so `around` sets them up for each stretch. */
function* within(inner: Coroutine, around: (resume: () => Step) => Step): Coroutine {
  let step = around(() => inner.next());
  while (!step.done) {
    const sent = yield step.value;
    step = around(() => inner.next(sent));
  }
  return step.value;
}

export function* sequence(forms: Value[], environment: Environment): Coroutine {
  let result: Value = NIL;
  for (const form of forms) result = yield* run(form, environment);
  return result;
}

function* binding(
  variable: Value,
  value: Value,
  outer: Environment,
  body: (inner: Environment) => Coroutine,
): Coroutine {
  const inner = outer && { variables: outer.variables };
  const isDynamic = withBindingFrame(() => {
    bindVariable(variable, value, inner);
    return (
      variable instanceof LispSymbol &&
      lexicalBinding(variable, inner) === lexicalBinding(variable, outer)
    );
  });
  if (!isDynamic) return yield* body(inner);
  let current = value;
  return yield* within(body(inner), (resume) =>
    withBindingFrame(() => {
      bind(variable as LispSymbol, current);
      const step = resume();
      current = findValue(variable as LispSymbol) ?? NIL;
      return step;
    }),
  );
}

const nameIn = (item: Value): Value => (item instanceof Cons ? item.car : item);
const formIn = (item: Value): Value => (item instanceof Cons ? car(item.cdr) : NIL);

function* letInTurn(
  [first, ...others]: Value[],
  forms: Value[],
  environment: Environment,
): Coroutine {
  if (first === undefined) return yield* sequence(forms, environment);
  const value = yield* run(formIn(first), environment);
  return yield* binding(nameIn(first), value, environment, (inner) =>
    letInTurn(others, forms, inner),
  );
}

const mentionsNil = (forms: Value): boolean =>
  cellsOf(forms).some(({ car: item }) => item === NIL || mentionsNil(item));

function* conditionCase(
  [variable, guarded, ...handlers]: Value[],
  environment: Environment,
): Coroutine {
  if (handlers.some((handler) => car(handler) === sym(":success")))
    unsupported("a :success handler around iter-yield");
  const handlerFor = (signalled: LispSignal): Value | undefined =>
    handlers.find((handler) =>
      (isList(car(handler)) ? toArray(car(handler)) : [car(handler)]).some((name) =>
        hasCondition(signalled, name),
      ),
    );
  if (variable === NIL && handlers.some((handler) => mentionsNil(cdr(handler))))
    unsupported("nil in a generator's handler that has no variable, where Emacs puts the error");
  let chosen: Value | undefined;
  const value = yield* within(run(guarded, environment), (resume) => {
    const entry = pushHandler((signalled) => handlerFor(signalled) !== undefined);
    try {
      return resume();
    } catch (exit) {
      const signalled = signalFor(entry, exit);
      chosen = handlerFor(signalled);
      return { done: true, value: signalled.errorObject };
    } finally {
      popHandler(entry);
    }
  });
  if (chosen === undefined) return value;
  return yield* letInTurn(
    variable === NIL ? [] : [list(variable, quote(value))],
    toArray(cdr(chosen)),
    environment,
  );
}

const SPECIAL_FORMS: Record<string, Pausing | undefined> = {
  progn: sequence,
  "condition-case": conditionCase,
  "let*": ([bindings, ...forms], environment) => letInTurn(toArray(bindings), forms, environment),
  *let([bindings, ...forms], environment) {
    const evaluated: Value[] = [];
    for (const item of toArray(bindings))
      evaluated.push(list(nameIn(item), quote(yield* run(formIn(item), environment))));
    return yield* letInTurn(evaluated, forms, environment);
  },
  *prog1([first, ...others], environment) {
    const value = yield* run(first, environment);
    yield* sequence(others, environment);
    return value;
  },
  *if([test, then, ...otherwise], environment) {
    return yield* sequence(
      (yield* run(test, environment)) === NIL ? otherwise : [then],
      environment,
    );
  },
  *cond(clauses, environment) {
    for (const [test = NIL, ...forms] of clauses.map(toArray)) {
      const value = yield* run(test, environment);
      if (value !== NIL) return forms.length > 0 ? yield* sequence(forms, environment) : value;
    }
    return NIL;
  },
  *and(forms, environment) {
    let value: Value = T;
    for (const form of forms) if ((value = yield* run(form, environment)) === NIL) break;
    return value;
  },
  *or(forms, environment) {
    let value: Value = NIL;
    for (const form of forms) if ((value = yield* run(form, environment)) !== NIL) break;
    return value;
  },
  *while([test, ...forms], environment) {
    while ((yield* run(test, environment)) !== NIL) {
      checkpoint();
      yield* sequence(forms, environment);
    }
    return NIL;
  },
  *setq(forms, environment) {
    let value: Value = NIL;
    for (let index = 0; index < forms.length; index += 2) {
      value = yield* run(
        forms[index + 1] ?? unsupported("a malformed setq around iter-yield"),
        environment,
      );
      evaluate(list(sym("setq"), forms[index], quote(value)), environment);
    }
    return value;
  },
  *catch([tagForm, ...forms], environment) {
    const tag = yield* run(tagForm, environment);
    return yield* within(sequence(forms, environment), (resume) => {
      let step: Step | undefined;
      const thrown = catchTag(tag, () => (step = resume()).value);
      return step ?? { done: true, value: thrown };
    });
  },
  *"unwind-protect"([guarded, ...cleanups], environment) {
    let value: Value;
    try {
      value = yield* run(guarded, environment);
    } catch (exit) {
      if (exit instanceof Closing) exit.cleanups.unshift(() => progn(cleanups, environment));
      if (exit instanceof LispSignal || exit instanceof LispThrow) progn(cleanups, environment);
      throw exit;
    }
    progn(cleanups, environment);
    return value;
  },
};

/** The form has no macro calls left in it. */
function* run(form: Value, environment: Environment): Coroutine {
  if (!pauses(form)) return evaluate(form, environment);
  session().tick();
  const [head, ...operands] = toArray(form);
  const callee = indirectFunction(head);
  if (callee instanceof SpecialForm) {
    const pausing = SPECIAL_FORMS[callee.name.name];
    if (!pausing || operands.length < callee.minArgs)
      unsupported(`this ${prin1(head)} around iter-yield`);
    return yield* pausing(operands, environment);
  }
  const args: Value[] = [];
  for (const operand of operands) args.push(yield* run(operand, environment));
  if (head !== PAUSE) return apply(evaluate(list(sym("function"), head), environment), args);
  const sent = yield args[0];
  if (sent instanceof Closing) throw sent;
  return sent;
}
