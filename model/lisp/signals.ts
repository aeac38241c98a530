/** (elisp) Nonlocal Exits. None of these extends Error: capturing a stack would only cost time. */
import { cons, Cons, list, listFrom, NIL, str, sym, type LispSymbol, type Value } from "./values";

/** An entry on the stack of handlers: a `condition-case`, or a `handler-bind`. */
export interface Handler {
  readonly outer: Handler | undefined;
  /** Called where the error happens, before anything unwinds. True to have it unwind to here. */
  readonly offer: (signalled: LispSignal) => boolean;
}

/** The model is synchronous, so the stack is empty whenever another editor could run. */
let innermost: Handler | undefined;

export const pushHandler = (offer: Handler["offer"]): Handler =>
  (innermost = { outer: innermost, offer });

export const popHandler = ({ outer }: Handler): void => void (innermost = outer);

export class LispSignal {
  /** The handler that it is unwinding to. No other may stop it. */
  catcher?: Handler;

  private constructor(readonly errorObject: Cons) {}

  /** While a handler has its turn, it and all that are inside it are out of action. */
  static raise(errorObject: Cons): never {
    const signalled = new LispSignal(errorObject);
    const all = innermost;
    try {
      for (let handler = all; handler && !signalled.catcher; handler = handler.outer) {
        innermost = handler.outer;
        if (handler.offer(signalled)) signalled.catcher = handler;
      }
    } finally {
      innermost = all;
    }
    throw signalled;
  }

  get symbol(): LispSymbol {
    return this.errorObject.car as LispSymbol;
  }

  get data(): Value {
    return this.errorObject.cdr;
  }
}

export class LispThrow {
  constructor(
    readonly tag: Value,
    readonly value: Value,
  ) {}
}

/** Ends the evaluation. Lisp cannot catch it, and no `unwind-protect` cleanup runs. */
export class Halt {
  constructor(readonly reason: "timed-out" | "waits-for-input" | "exited") {}
}

/** The model's refusal. Lisp cannot catch it either, or `ignore-errors` would make it a guess. */
export class Unsupported {
  constructor(readonly what: string) {}

  get errorObject(): Value {
    return list(sym("model-unsupported"), str(this.what));
  }
}

export function signal(name: string, ...data: Value[]): never {
  return LispSignal.raise(cons(sym(name), listFrom(data)));
}

/** Signals `error` with this message, as it stands. */
export function error(message: string): never {
  return signal("error", str(message));
}

/** An error with a culprit, whose elements are the data when it is a proper list. */
export function errorAbout(message: string, culprit: Value): never {
  let tail = culprit;
  for (const seen = new Set<Value>(); tail instanceof Cons && !seen.has(tail); tail = tail.cdr)
    seen.add(tail);
  const data = tail === NIL ? culprit : new Cons(culprit, NIL);
  return LispSignal.raise(new Cons(sym("error"), new Cons(str(message), data)));
}

export function userError(message: string): never {
  return signal("user-error", str(message));
}

export function wrongType(predicate: string, value: Value): never {
  return signal("wrong-type-argument", sym(predicate), value);
}

export function unsupported(what: string): never {
  throw new Unsupported(what);
}
