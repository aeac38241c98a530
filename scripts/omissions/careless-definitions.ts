/** `defun` and `defmacro` whose functions can be made to ignore one optional argument. */
import * as kernel from "../../model/lisp/kernel";
import type { Definition, Value } from "../../model/lisp/kernel";
import { commits, ofArgument, possible } from "./omission";

export * from "../../model/lisp/kernel";

const { Cons, NIL, Primitive, cons, sym } = kernel;

function careless(real: kernel.Primitive, optionalCount: number): kernel.Primitive {
  const { name, minArgs, maxArgs, invoke, options } = real;
  const omissions = new Map<number, string>();
  for (let index = minArgs; index < minArgs + optionalCount; index++) {
    omissions.set(index, ofArgument(name.name, index));
    possible.add(ofArgument(name.name, index));
  }
  const heeded = (value: Value, index: number): Value => {
    const omission = omissions.get(index);
    return omission && value !== NIL && commits(omission) ? NIL : value;
  };
  return new Primitive(name, minArgs, maxArgs, (args) => invoke(args.map(heeded)), options);
}

function carelessly(define: typeof kernel.defun): typeof kernel.defun {
  return (name, parameters, body, options): Definition => {
    const real = define(name, parameters, body, options);
    const optionalCount = (parameters as object[]).filter(
      (type) => "optional" in type && !("unmodelled" in type),
    ).length;
    return (catalog) => {
      real(catalog);
      const definition = catalog.functions.get(sym(name));
      const wrap = (callable?: Value): Value =>
        careless(callable as kernel.Primitive, optionalCount);
      catalog.functions.set(
        sym(name),
        definition instanceof Cons ? cons(definition.car, wrap(definition.cdr)) : wrap(definition),
      );
    };
  };
}

export const defun = carelessly(kernel.defun);
export const defmacro = carelessly(kernel.defmacro);
