/** (elisp) Creating Symbols */
import {
  anything,
  apply,
  bool,
  currentObarray,
  defaulted,
  defpredicate,
  defun,
  defvar,
  instanceOf,
  LispSymbol,
  longhand,
  naturalNumber,
  NIL,
  Obarray,
  obarrayOf,
  optional,
  session,
  string,
  text,
  withName,
  type Value,
} from "../lisp/kernel";

const obarrayOrCurrent = defaulted((value) =>
  value === NIL ? currentObarray() : obarrayOf(value),
);

/** A symbol stands only for itself, and a string for any symbol of that name. */
function lookUp(name: Value, obarray: Obarray): LispSymbol | undefined {
  if (!(name instanceof LispSymbol)) return obarray.find(longhand(text(name)));
  return obarray.holds(name) ? name : undefined;
}

export const obarrays = [
  defvar("obarray", () => session().obarray),
  defvar("read-symbol-shorthands", NIL),
  defpredicate("obarrayp", (value) => value instanceof Obarray),
  defun("obarray-make", [optional(naturalNumber)], () => new Obarray()),
  defun("obarray-clear", [instanceOf("obarrayp", Obarray)], (obarray) => {
    for (const symbol of obarray.symbols()) obarray.remove(symbol);
    return NIL;
  }),
  defun("intern", [anything, obarrayOrCurrent], (given, obarray) => {
    const name = string(given);
    const spelling = longhand(name.text);
    const isNew = !obarray.mayHave(spelling);
    const symbol = obarray.intern(spelling);
    return isNew && spelling === name.text ? withName(symbol, name) : symbol;
  }),
  defun(
    "intern-soft",
    [anything, obarrayOrCurrent],
    (name, obarray) => lookUp(name, obarray) ?? NIL,
  ),
  defun("unintern", [anything, obarrayOrCurrent], (name, obarray) => {
    const found = lookUp(name, obarray);
    if (found) {
      // Its cell must be made while it is still the symbol that Emacs has under this name.
      session().cell(found);
      obarray.remove(found);
    }
    return bool(found !== undefined);
  }),
  defun("mapatoms", [anything, obarrayOrCurrent], (visit, obarray) => {
    for (const symbol of obarray.symbols()) apply(visit, [symbol]);
    return NIL;
  }),
];
