/**
 * Stands in for the kernel in the editor's areas, and can make them ignore one optional argument
 * or variable. Lisp itself keeps the real kernel, so a scenario still sees what it stored.
 */
import * as kernel from "../../model/lisp/kernel";
import type { Definition, LocalScope, SymbolName, Value } from "../../model/lisp/kernel";
import { commits, ofArgument, ofReading, ofSetting } from "./omission";

export * from "../../model/lisp/kernel";

const { Cons, NIL, Primitive, cons, equal, session, sym, toSymbol } = kernel;

/** Every omission that the definitions and the scenarios so far allow. */
export const possible = new Set<string>();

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

/** Nothing for a constant, which no scenario could change. */
function initialValue(name: SymbolName): Value | undefined {
  const variable = session().catalog.variables.get(toSymbol(name));
  return variable?.constant ? undefined : variable?.initial?.();
}

/** Making a value afresh may read the same variable. */
let makingInitialValue = false;

export function findValue(name: SymbolName, scope?: LocalScope): Value | undefined {
  const value = kernel.findValue(name, scope);
  if (makingInitialValue) return value;
  makingInitialValue = true;
  const initial = initialValue(name);
  makingInitialValue = false;
  if (initial === undefined || value === undefined) return value;
  const omission = ofReading(toSymbol(name).name);
  possible.add(omission);
  return !equal(value, initial) && commits(omission) ? initial : value;
}

export const getValue = (name: SymbolName, scope?: LocalScope): Value =>
  findValue(name, scope) ?? kernel.getValue(name, scope);

export const isSet = (name: SymbolName): boolean => getValue(name) !== NIL;

function omitsSetting(name: SymbolName): boolean {
  if (!session().catalog.variables.has(toSymbol(name))) return false;
  const omission = ofSetting(toSymbol(name).name);
  possible.add(omission);
  return commits(omission);
}

export function setValue(name: SymbolName, value: Value | undefined): void {
  if (!omitsSetting(name)) kernel.setValue(name, value);
}

export function setLocal(name: SymbolName, value?: Value, scope?: LocalScope): void {
  if (!omitsSetting(name)) kernel.setLocal(name, value, scope);
}

export function bind(name: SymbolName, value: Value): void {
  if (!omitsSetting(name)) kernel.bind(name, value);
}

export function withBindings<Result>(values: Record<string, Value>, body: () => Result): Result {
  const heeded = Object.entries(values).filter(([name]) => !omitsSetting(name));
  return kernel.withBindings(Object.fromEntries(heeded), body);
}
