/** Access to variables that can be made never to read one, or never to set it. */
import { equal } from "../../model/lisp/equality";
import { session, type LocalScope } from "../../model/lisp/session";
import { NIL, type Value } from "../../model/lisp/values";
import * as real from "../../model/lisp/variables";
import { toSymbol, type SymbolName } from "../../model/lisp/variables";
import { commits, ofReading, ofSetting, possible } from "./omission";

export * from "../../model/lisp/variables";

/** Nothing for a constant, which no scenario could change. */
function initialValue(name: SymbolName): Value | undefined {
  const variable = session().catalog.variables.get(toSymbol(name));
  return variable?.constant ? undefined : variable?.initial?.();
}

/** Making a value afresh may read the same variable. */
let makingInitialValue = false;

export function findValue(name: SymbolName, scope?: LocalScope): Value | undefined {
  const value = real.findValue(name, scope);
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
  findValue(name, scope) ?? real.getValue(name, scope);

export const isSet = (name: SymbolName): boolean => getValue(name) !== NIL;

function omitsSetting(name: SymbolName): boolean {
  if (!session().catalog.variables.has(toSymbol(name))) return false;
  const omission = ofSetting(toSymbol(name).name);
  possible.add(omission);
  return commits(omission);
}

export function setValue(name: SymbolName, value: Value | undefined): void {
  if (!omitsSetting(name)) real.setValue(name, value);
}

export function setLocal(name: SymbolName, value?: Value, scope?: LocalScope): void {
  if (!omitsSetting(name)) real.setLocal(name, value, scope);
}

export function bind(name: SymbolName, value: Value): void {
  if (!omitsSetting(name)) real.bind(name, value);
}

export function withBindings<Result>(values: Record<string, Value>, body: () => Result): Result {
  const heeded = Object.entries(values).filter(([name]) => !omitsSetting(name));
  return real.withBindings(Object.fromEntries(heeded), body);
}
