/** (elisp) Creating Symbols: the names that Lisp supplies, and the obarray that they go into. */
import { Obarray } from "./obarray";
import { Reader } from "./reader";
import { policy, sessionState } from "./session";
import { wrongType } from "./signals";
import { LispVector, str, sym, type LispString, type LispSymbol, type Value } from "./values";
import { getValue } from "./variables";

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

/** A reader of Lisp's text, which interns as `read` does. */
export function readerOf(text: string): Reader {
  const obarray = currentObarray();
  return new Reader(text, 0, (name) => obarray.intern(name));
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
