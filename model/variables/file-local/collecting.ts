/** (elisp) File Local Variables: the lists in which settings wait to be applied. */
import {
  car,
  cdr,
  cons,
  getValue,
  listFrom,
  setLocal,
  symbol,
  toArray,
  type Value,
} from "../../lisp/kernel";
import { EVAL, MODE, type Setting } from "./parsing";

export const FILE_SETTINGS = "file-local-variables-alist";
export const DIRECTORY_SETTINGS = "dir-local-variables-alist";

export const settingsOf = (alist: Value): Setting[] =>
  toArray(alist).map((entry) => [symbol(car(entry)), cdr(entry)]);

export const alistOf = (settings: Setting[]): Value =>
  listFrom(settings.map(([name, value]) => cons(name, value)));

/** A file may have many of these, and each counts. */
export const canRepeat = (variable: Value): boolean => variable === EVAL || variable === MODE;

export function forget(alist: string, variable: Value): void {
  if (!canRepeat(variable))
    setLocal(alist, alistOf(settingsOf(getValue(alist)).filter(([name]) => name !== variable)));
}

/** The newest comes first, in place of an earlier setting of the same variable. */
export function collect(settings: Setting[], alist = FILE_SETTINGS): void {
  for (const [variable, value] of settings) {
    forget(alist, variable);
    setLocal(alist, cons(cons(variable, value), getValue(alist)));
  }
}
