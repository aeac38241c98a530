/** Wrong arguments on which Emacs 28 stumbles in other ways than 30. The model refuses them. */
import { cellsOf, Cons, isFixnum, isList, LispString, LispVector, NIL, Primitive, sym, unsupported, type Definition, type Value } from "../../lisp/kernel";

function refusing(name: string, isOdd: (args: Value[]) => boolean): Definition {
  return ({ functions }) => {
    const { minArgs, maxArgs, invoke, options } = functions.get(sym(name)) as Primitive;
    const guarded = (args: Value[]): Value =>
      isOdd(args) ? unsupported(`such arguments of ${name} in Emacs 28`) : invoke(args);
    functions.set(sym(name), new Primitive(sym(name), minArgs, maxArgs, guarded, options));
  };
}

const isImproper = (value: Value): boolean =>
  value instanceof Cons && cellsOf(value).at(-1)?.cdr !== NIL;

const isPlainSequence = (value: Value): boolean =>
  value instanceof LispString || value instanceof LispVector || (isList(value) && !isImproper(value));

/** Emacs 28 checks the type of every part before it walks any. */
const hasTwoFaults = (parts: Value[]): boolean =>
  parts.some(isImproper) && parts.filter((part) => !isPlainSequence(part)).length > 1;

const isCircular = (value: Value): boolean => cellsOf(value).at(-1)?.cdr instanceof Cons;

const hasBadObarray = ([name, obarray]: Value[]): boolean =>
  obarray instanceof LispVector && !(name instanceof LispString) && isFixnum(obarray.items[0]) && obarray.items[0] !== 0;

export const delta: Definition[] = [
  refusing("append", (args) => hasTwoFaults(args.slice(0, -1)) || args.slice(0, -1).some(isCircular)),
  refusing("copy-sequence", ([sequence]) => isCircular(sequence)),
  refusing("concat", (parts) => hasTwoFaults(parts) || (parts.some((part) => part instanceof Cons) && !parts.every(isPlainSequence))),
  refusing("vconcat", hasTwoFaults),
  refusing("butlast", ([whole]) => !isList(whole)),
  refusing("seq-uniq", ([sequence]) => isImproper(sequence)),
  refusing("seq-take", ([, length]) => !isFixnum(length)),
  refusing("seq-concatenate", ([, ...parts]) => !parts.every(isPlainSequence)),
  ...["intern", "intern-soft", "unintern"].map((name) => refusing(name, hasBadObarray)),
];
