/** (elisp) Symbols with Position */
import {
  asBoolean,
  Cons,
  cons,
  defpredicate,
  defun,
  defvar,
  findDefault,
  instanceOf,
  isFixnum,
  LispSymbol,
  LispVector,
  list,
  NIL,
  PositionedSymbol,
  session,
  signal,
  sym,
  T,
  vec,
  wrongType,
  type Check,
  type Definition,
  type Integer,
  type Value,
} from "../lisp/kernel";

const ENABLED = sym("symbols-with-pos-enabled");

const isEnabled = (): boolean => findDefault(ENABLED) === T;

/** The bare symbol of a symbol with position while those are enabled, or else the value itself. */
export const actingAs = (value: Value): Value =>
  value instanceof PositionedSymbol && isEnabled() ? value.bare : value;

function stripped(value: Value): Value {
  session().tick();
  if (value instanceof Cons) return cons(stripped(value.car), stripped(value.cdr));
  return value instanceof LispVector ? vec(value.items.map(stripped)) : actingAs(value);
}

/** The same throughout lists and vectors, which are copied. */
export const withoutPositions = (value: Value): Value =>
  typeof value === "object" && isEnabled() ? stripped(value) : value;

const bareSymbol: Check<LispSymbol> = (value) => {
  if (value instanceof PositionedSymbol) return value.bare;
  if (value instanceof LispSymbol) return value;
  return signal("wrong-type-argument", list(sym("symbolp"), sym("symbol-with-pos-p")), value);
};

const symbolPosition: Check<Integer> = (value) => {
  if (value instanceof PositionedSymbol) return value.position;
  return isFixnum(value) ? value : wrongType("fixnum-or-symbol-with-pos-p", value);
};

const positioned = instanceOf("symbol-with-pos-p", PositionedSymbol);

export const symbolsWithPosition: Definition[] = [
  defvar("symbols-with-pos-enabled", NIL, { coerce: asBoolean }),
  defpredicate("symbol-with-pos-p", (value) => value instanceof PositionedSymbol),
  defun("bare-symbol", [bareSymbol], (bare) => bare),
  defun("symbol-with-pos-pos", [positioned], ({ position }) => position),
  defun(
    "position-symbol",
    [bareSymbol, symbolPosition],
    (bare, position) => new PositionedSymbol(bare, position),
  ),
];
