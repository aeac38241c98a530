/** (elisp) Hash Tables */
import { BoolVector } from "./bool-vector";
import { eql, equal } from "./equality";
import { allocatable } from "./limits";
import { LispRecord } from "./records";
import { policy } from "./session";
import { signal } from "./signals";
import {
  Cons,
  LispFloat,
  LispObject,
  LispString,
  LispSymbol,
  LispVector,
  NIL,
  str,
  sym,
  type Value,
} from "./values";

type Entry = [key: Value, value: Value];

const TESTS = new Map<Value, (a: Value, b: Value) => boolean>([
  [sym("eq"), (a, b) => a === b],
  [sym("eql"), eql],
  [sym("equal"), equal],
]);
const HASHED_DEPTH = 4;

export const hashTablesPrintSizes = policy(false);

function partsOf(value: Value): readonly Value[] {
  if (value instanceof Cons) return [value.car, value.cdr];
  if (value instanceof LispVector || value instanceof LispRecord) return value.items;
  return value instanceof BoolVector ? value.pack() : [];
}

/** The same for values that are `equal`. */
export function digest(value: Value, depth = HASHED_DEPTH): string {
  if (typeof value !== "object") return String(value);
  if (value instanceof LispString) return value.text;
  if (value instanceof LispFloat) return String(value.value);
  if (value instanceof LispSymbol) return value.name;
  const parts = depth > 0 ? partsOf(value).slice(0, HASHED_DEPTH) : [];
  return parts.map((part) => digest(part, depth - 1)).join();
}

export class HashTable extends LispObject {
  readonly typeName = "hash-table";
  /** Emacs visits entries in the order of their slots, and reuses the slot last freed. */
  readonly slots: (Entry | undefined)[] = [];
  private readonly freeSlots: number[] = [];
  private readonly buckets = new Map<unknown, Entry[]>();
  private readonly same: (a: Value, b: Value) => boolean;

  constructor(
    readonly test: Value = sym("eql"),
    readonly weakness: Value = NIL,
    readonly initialSize: number = 65,
  ) {
    super();
    this.same = TESTS.get(test) ?? signal("error", str("Invalid hash table test"), test);
  }

  get count(): number {
    return this.slots.length - this.freeSlots.length;
  }

  get entries(): Entry[] {
    return this.slots.filter((entry) => entry !== undefined);
  }

  find(key: Value): Entry | undefined {
    return this.buckets.get(this.hash(key))?.find(([other]) => this.same(key, other));
  }

  put(key: Value, value: Value): void {
    const known = this.find(key);
    if (known) return void (known[1] = value);
    const [entry, hash]: [Entry, unknown] = [[key, value], this.hash(key)];
    this.slots[this.freeSlots.pop() ?? allocatable(this.slots.length)] = entry;
    this.buckets.set(hash, [...(this.buckets.get(hash) ?? []), entry]);
  }

  remove(key: Value): void {
    const entry = this.find(key);
    if (!entry) return;
    const bucket = this.buckets.get(this.hash(key)) as Entry[];
    bucket.splice(bucket.indexOf(entry), 1);
    const slot = this.slots.indexOf(entry);
    this.slots[slot] = undefined;
    this.freeSlots.push(slot);
  }

  clear(): void {
    this.slots.length = this.freeSlots.length = 0;
    this.buckets.clear();
  }

  override children(): Value[] {
    return this.entries.flat();
  }

  print(printValue: (value: Value) => string): string {
    const verbose = hashTablesPrintSizes();
    let size = Math.max(this.initialSize, 1);
    while (size < this.slots.length) size = Math.max(size + 1, Math.floor(size * 1.5));
    const fields = [
      verbose && `size ${size}`,
      (verbose || this.test !== sym("eql")) && `test ${printValue(this.test)}`,
      this.weakness !== NIL && `weakness ${printValue(this.weakness)}`,
      verbose && "rehash-size 1.5 rehash-threshold 0.8125",
      (verbose || this.count > 0) && `data (${this.children().map(printValue).join(" ")})`,
    ];
    return `#s(${["hash-table", ...fields].filter(Boolean).join(" ")})`;
  }

  private hash(key: Value): unknown {
    const byContent = this.same === equal || (this.same === eql && key instanceof LispFloat);
    return byContent ? digest(key) : key;
  }
}
