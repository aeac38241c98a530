/** (elisp) Creating Symbols: the names that Lisp supplies, and the obarray that they go into. */
import { Obarray } from "./obarray";
import { cellsOf } from "./conses";
import { above } from "./up-calls";
import { Reader, type ReaderOptions } from "./reader";
import { policy, sessionState } from "./session";
import { wrongType } from "./signals";
import { Cons, LispString, LispVector, str, sym, type LispSymbol, type Value } from "./values";
import { getValue, isSet } from "./variables";

const OBARRAY = sym("obarray");

/** A vector that starts with 0 serves too, and keeps the real one in that slot. */
export function obarrayOf(value: Value): Obarray {
  const isVector = value instanceof LispVector;
  if (isVector && value.items[0] === 0) value.items[0] = obarrayInVector()();
  const table = isVector ? value.items[0] : value;
  return table instanceof Obarray ? table : rejectObarray()(value);
}

export const obarrayInVector = policy(() => new Obarray());
export const rejectObarray = policy((value: Value): never => wrongType("obarrayp", value));

export const currentObarray = (): Obarray => obarrayOf(getValue(OBARRAY));

/** Like `intern`. */
export const intern = (name: string): LispSymbol => currentObarray().intern(name);

/** (elisp) Shorthands: the name with its prefix spelt out by the first entry that fits. */
export function longhand(name: string): string {
  for (const { car: entry } of cellsOf(getValue(above("read-symbol-shorthands")))) {
    if (!(entry instanceof Cons && entry.car instanceof LispString)) continue;
    const prefix = entry.car.text;
    if (entry.cdr instanceof LispString && name.startsWith(prefix))
      return entry.cdr.text + name.slice(prefix.length);
  }
  return name;
}

const OPERATOR = /^[-^*+/<=>_|]+$/;

/** A reader of Lisp's text, which interns as `read` does. */
export function readerOf(text: string, positionAt?: ReaderOptions["positionAt"]): Reader {
  const obarray = currentObarray();
  return new Reader(text, 0, {
    intern: (name) => obarray.intern(name),
    longhand: (name) => (OPERATOR.test(name) ? name : longhand(name)),
    refusesLabels: !isSet(above("read-circle")),
    fileName: () => getValue(above("load-file-name")),
    positionAt,
  });
}

const nameStrings = sessionState(() => new WeakMap<LispSymbol, LispString>());

/** Like `symbol-name`: the same string each time. */
export function symbolName(symbol: LispSymbol): LispString {
  return nameStrings().get(symbol) ?? symbolName(withName(symbol, str(symbol.name)));
}

/** Makes this very string the name of a new symbol. */
export function withName(symbol: LispSymbol, name: LispString): LispSymbol {
  nameStrings().set(symbol, name);
  return symbol;
}
