/** For a delta: puts a check of the arguments in front of a function of the current edition. */
import { Primitive, sym, unsupported, type Definition, type Value } from "../lisp/kernel";

export function checkingFirst(name: string, check: (args: Value[]) => void): Definition {
  return ({ functions }) => {
    const { minArgs, maxArgs, invoke, options } = functions.get(sym(name)) as Primitive;
    const checked = (args: Value[]): Value => {
      check(args);
      return invoke(args);
    };
    functions.set(sym(name), new Primitive(sym(name), minArgs, maxArgs, checked, options));
  };
}

/** For wrong arguments on which the edition stumbles in a way of its own. */
export const refusing = (name: string, isOdd: (args: Value[]) => boolean): Definition =>
  checkingFirst(name, (args) => {
    if (isOdd(args)) unsupported(`such arguments of ${name} in this edition`);
  });
