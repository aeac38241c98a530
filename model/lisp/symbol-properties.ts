/** (elisp) Symbol Properties */
import { absentProperty } from "./names/lacking";
import { session } from "./session";
import { wrongType } from "./signals";
import { Cons, list, NIL, type Value } from "./values";
import { toSymbol, type SymbolName } from "./variables";

const toKey = (property: Value | string): Value =>
  typeof property === "string" ? toSymbol(property) : property;

export const getProperty = (name: SymbolName, property: Value | string): Value =>
  findProperty(name, property) ??
  absentProperty(toSymbol(name), toKey(property), session().catalog);

/** Never refuses, so it is for a cache that the model fills by itself. */
export function findProperty(name: SymbolName, property: Value | string): Value | undefined {
  const key = toKey(property);
  let tail = session().cell(toSymbol(name)).plist;
  for (; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    if (tail.car === key) return tail.cdr.car;
    session().tick();
  }
  return undefined;
}

export function putProperty(name: SymbolName, property: Value | string, value: Value): void {
  const key = toKey(property);
  const cell = session().cell(toSymbol(name));
  let last: Cons | undefined;
  for (let tail = cell.plist; tail !== NIL; tail = last.cdr) {
    if (!(tail instanceof Cons && tail.cdr instanceof Cons)) return wrongType("plistp", cell.plist);
    last = tail.cdr;
    if (tail.car === key) return void (last.car = value);
    session().tick();
  }
  if (last) last.cdr = list(key, value);
  else cell.plist = list(key, value);
}
