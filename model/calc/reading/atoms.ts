/** (calc) Formulas: the operands that are a single token. */
import {
  Cons,
  error,
  getValue,
  isSet,
  numberOrMarker,
  read,
  setValue,
  string,
  sym,
  toArray,
  unsupported,
  isInteger,
  type Value,
} from "../../lisp/kernel";
import { make, makeCall, makeVariable } from "../formula";
import { wellFormed } from "../well-formed";
import { readNumber } from "./numbers";
import type { Scanner, Token, TokenKind } from "./scanner";

/** A hash sign or an underscore in a name stands for a hyphen in the Lisp name, which then gets no prefix. */
const HYPHEN = /[#_-]/g;
const lispName = (name: string): string => name.replace(HYPHEN, "-");
const hasHyphen = (name: string): boolean => lispName(name).includes("-");

export const variableNamed = (name: string): Value =>
  hasHyphen(name)
    ? make("var", sym(name.replace(HYPHEN, "#")), sym(lispName(name)))
    : makeVariable(name);

export const callNamed = (name: string, args: Value[]): Value =>
  hasHyphen(name) ? make(lispName(name), ...args) : makeCall(name, ...args);

/** (calc) Strings: Lisp's string syntax, for a vector of character codes. */
function readString({ text }: Token): Value {
  const [, body] = /^"((?:[^"\\]|\\.)*)/.exec(text)!;
  return make("vec", ...string(read(`"${body}"`)).chars);
}

/** (calc) Algebraic Entry: `$$` and `$2` are both the second value, but only `$$` uses it up. */
function readDollar({ text }: Token, scanner: Scanner): Value {
  if (!isSet("calc-dollar-values")) scanner.fail("$'s not allowed in this context");
  const numbered = /\d/.test(text);
  const index = numbered ? Number(text.slice(1)) : text.length;
  const value = toArray(getValue("calc-dollar-values"))[index - 1] ?? scanner.fail("Too many $'s");
  const used = numberOrMarker(getValue("calc-dollar-used"));
  if (!isInteger(used)) unsupported("a float in calc-dollar-used");
  if (!numbered && index > used) setValue("calc-dollar-used", index);
  return isInteger(value) || value instanceof Cons
    ? wellFormed(value)
    : error("Invalid data object encountered");
}

export const atomReaders: Partial<Record<TokenKind, (token: Token, scanner: Scanner) => Value>> = {
  number: ({ text, end }, scanner) => readNumber(text) ?? scanner.fail("Bad format", end),
  string: readString,
  dollar: readDollar,
  hash: (_token, scanner) => scanner.fail("#'s not allowed in this context"),
};
