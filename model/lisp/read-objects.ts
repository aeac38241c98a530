/** (elisp) Special Read Syntax: the objects that a `#` makes of the parts that follow it. */
import { BoolVector } from "./bool-vector";
import { Closure, closuresAreLists } from "./callables";
import { CharTable, SubCharTable } from "./char-table";
import { toArray } from "./conses";
import { HashTable, hashTablesPrintSizes } from "./hash-table";
import { position } from "./parameters";
import { LispRecord } from "./records";
import { isList } from "./sequences";
import { error, signal, unsupported } from "./signals";
import {
  Cons,
  LispObject,
  LispString,
  LispVector,
  NIL,
  NO_PROPERTIES,
  str,
  sym,
  type Value,
} from "./values";
import { policy } from "./session";

const invalidSyntax = (complaint: string): never => signal("invalid-read-syntax", str(complaint));

function readHashTable(fields: Value[]): Value {
  const field = (name: string): Value | undefined =>
    fields.find((_, index) => index % 2 === 1 && fields[index - 1] === sym(name));
  const data = toArray(field("data") ?? NIL);
  const size = hashTablesPrintSizes() ? Number(field("size") ?? 65) : data.length >> 1;
  const table = new HashTable(field("test"), field("weakness"), size);
  if (data.length % 2 === 1) error("Hash table data length is odd");
  for (let index = 0; index < data.length; index += 2) table.put(data[index], data[index + 1]);
  return table;
}

export const rejectEmptyRecord = policy((): never => invalidSyntax("#s"));

/** `#s(…)` */
export function readStructure(items: Value[]): Value {
  if (items.length === 0) rejectEmptyRecord()();
  return items[0] === sym("hash-table") ? readHashTable(items.slice(1)) : new LispRecord(items);
}

/** `#(…)` */
export function readPropertizedString([string, ...runs]: Value[]): Value {
  if (!(string instanceof LispString)) return invalidSyntax("#");
  const properties = string.chars.map((_, index) => string.properties?.[index] ?? NO_PROPERTIES);
  for (let index = 0; index < runs.length; index += 3) {
    const [from, to, plist] = runs.slice(index, index + 3);
    if (plist === undefined) invalidSyntax("Invalid string property list");
    const entries = isList(plist) ? toArray(plist) : [plist, NIL];
    if (entries.length % 2 === 1) error("Odd length text property list");
    const [start, end] = [position(from), position(to)].sort((a, b) => a - b);
    const isOutside = start < 0 || end > properties.length;
    if (isOutside && start !== end) signal("args-out-of-range", from, to);
    properties.fill(entries, start, end);
  }
  return new LispString(string.chars, string.multibyte, properties);
}

/** `#&LENGTH"…"`. A length that fills its bytes may have one to spare. */
export function readBoolVector(length: number, { chars, multibyte }: LispString): Value {
  const fits = chars.length === Math.ceil(length / 8) || length === 8 * (chars.length - 1);
  return fits && !multibyte ? BoolVector.unpack(chars, length) : invalidSyntax("#&...");
}

/** `#[…]` */
export function readClosure(slots: Value[]): Value {
  if (slots[1] instanceof LispString) unsupported("byte code");
  const isValid =
    slots.length >= 3 && isList(slots[0]) && slots[1] instanceof Cons && isList(slots[2]);
  if (!isValid || closuresAreLists()) invalidSyntax("Invalid byte-code object");
  return Closure.ofSlots(slots);
}

/** `#^[…]` and `#^^[…]` */
export const readCharTable = (slots: Value[], isPart: boolean): Value =>
  (isPart ? SubCharTable : CharTable).ofSlots(slots) ?? unsupported("a malformed char-table");

/** Puts a labelled object wherever its stand-in was read inside it. Hash tables keep theirs. */
export function replacePlaceholder(object: Value, placeholder: Value): void {
  const reached = new Set<Value>([object]);
  const replace = (part: Value): Value => {
    reached.add(part);
    return part === placeholder ? object : part;
  };
  const replaceAll = (parts: Value[]): void =>
    parts.forEach((part, i) => (parts[i] = replace(part)));
  for (const value of reached) {
    if (value instanceof Cons) [value.car, value.cdr] = [replace(value.car), replace(value.cdr)];
    else if (value instanceof LispVector || value instanceof LispRecord) replaceAll(value.items);
    else if (value instanceof LispString)
      value.properties?.forEach((plist) => replaceAll(plist as Value[]));
    else if (value instanceof LispObject && !(value instanceof HashTable)) {
      const parts = value.children?.() ?? [];
      if (parts.includes(placeholder)) unsupported(`reading a ${value.typeName} that holds itself`);
      parts.forEach(replace);
    }
  }
}
