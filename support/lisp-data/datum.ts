/** Lisp data as the judge sees it. Nothing here comes from the model, which is itself judged. */

export interface Cons {
  type: "cons";
  car: Datum;
  cdr: Datum;
}

export interface LispSymbol {
  type: "symbol";
  name: string;
  interned: boolean;
}

/** Keys and values in turn. */
export type Properties = readonly Datum[];

export interface LispString {
  type: "string";
  /** A byte from 128 up is `RAW_BYTE_BASE` plus its value, in a unibyte string too. */
  chars: number[];
  multibyte: boolean;
  /** One entry a character, when the string is written as `#("…" …)`. */
  properties?: Properties[];
}

/** A vector, a record or hash table, a function object, a char-table, a part of one. */
export const OPENINGS = ["[", "#s(", "#[", "#^[", "#^^["] as const;

export interface Slots {
  type: "slots";
  opening: (typeof OPENINGS)[number];
  items: Datum[];
}

export type Datum =
  | { type: "integer"; value: bigint }
  /** JavaScript hides the sign and payload of a NaN, so `nan` keeps them as Emacs spells them. */
  | { type: "float"; value: number; nan?: string }
  | { type: "bool-vector"; length: number; bytes: number[] }
  /** What prints as `#<…>`. */
  | { type: "unreadable"; text: string }
  | LispSymbol
  | Cons
  | LispString
  | Slots;

export const RAW_BYTE_BASE = 0x3fff00;
export const MAX_CHAR = 0x3fffff;
export const MAX_UNICODE = 0x10ffff;

export const isRawByte = (char: number): boolean => char >= RAW_BYTE_BASE + 128;

export const symbol = (name: string): LispSymbol => ({ type: "symbol", name, interned: true });

export const isSymbol = (datum: Datum | undefined, name: string): boolean =>
  datum?.type === "symbol" && datum.interned && datum.name === name;

export const isHashTable = (datum: Datum): boolean =>
  datum.type === "slots" && datum.opening === "#s(" && isSymbol(datum.items[0], "hash-table");

export const listOf = (items: readonly Datum[], tail: Datum = symbol("nil")): Datum =>
  items.reduceRight((cdr, car) => ({ type: "cons", car, cdr }), tail);

/** Undefined unless the datum is a list that ends in nil. */
export function elementsOf(list: Datum): Datum[] | undefined {
  const cells = new Set<Cons>();
  let rest = list;
  for (; rest.type === "cons" && !cells.has(rest); rest = rest.cdr) cells.add(rest);
  return isSymbol(rest, "nil") ? [...cells].map((cell) => cell.car) : undefined;
}

export function partsOf(datum: Datum): readonly Datum[] {
  if (datum.type === "cons") return [datum.car, datum.cdr];
  if (datum.type === "slots") return datum.items;
  return datum.type === "string" ? [...new Set(datum.properties)].flat() : [];
}

/** The datum and all that it holds, each once. */
export function everythingIn(root: Datum): Datum[] {
  const found = new Set([root]);
  for (const datum of found) for (const part of partsOf(datum)) found.add(part);
  return [...found];
}
