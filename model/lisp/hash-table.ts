/** (elisp) Hash Tables */
import { BoolVector } from "./bool-vector";
import { eql, equal } from "./equality";
import { allocatable } from "./limits";
import { LispRecord } from "./records";
import { symbol } from "./parameters";
import { policy, sessionState } from "./session";
import { signal } from "./signals";
import { extensionPoint } from "./up-calls";
import {
  Cons,
  LispFloat,
  LispObject,
  LispString,
  type LispSymbol,
  LispVector,
  NIL,
  str,
  sym,
  type Value,
} from "./values";

type Entry = [key: Value, value: Value];

interface KeyTest {
  same(a: Value, b: Value): boolean;
  /** The same host value for keys that are the same. */
  hash(key: Value): unknown;
}

const HASHED_DEPTH = 3;
const HASHED_LENGTH = 7;

export const hashTablesPrintSizes = policy(false);

/** The room in a new table, and in one that was full. */
export const hashTableSizing = policy({
  initial: (wanted = 0): number => wanted,
  grown: (size: number): number => (size === 0 ? 6 : Math.max(size, 6) * (size > 64 ? 2 : 4)),
});

export const userKeyTests = extensionPoint<(name: LispSymbol) => KeyTest | undefined>();

const identities = sessionState(() => ({ known: new WeakMap<object, number>(), count: 0 }));

/** The same for values that are `eq`. */
export function identityDigest(value: Value): string {
  if (typeof value !== "object") return String(value);
  const { known } = identities();
  if (!known.has(value)) known.set(value, identities().count++);
  return `#${known.get(value)}`;
}

function partsOf(value: Value): readonly Value[] | undefined {
  if (value instanceof LispVector || value instanceof LispRecord) return value.items;
  if (value instanceof BoolVector) return value.pack();
  if (!(value instanceof Cons)) return value instanceof LispObject && value.equals ? [] : undefined;
  const parts: Value[] = [];
  let tail: Value = value;
  for (; tail instanceof Cons && parts.length < HASHED_LENGTH; tail = tail.cdr)
    parts.push(tail.car);
  return [...parts, tail];
}

/** The same for values that are `equal`. */
export function contentDigest(value: Value, depth = HASHED_DEPTH): string {
  if (value instanceof LispString) return `"${value.text}`;
  if (value instanceof LispFloat) return `.${value.value}`;
  const parts = partsOf(value)?.slice(0, depth > 0 ? HASHED_LENGTH : 0);
  if (!parts) return identityDigest(value);
  return `(${parts.map((part) => contentDigest(part, depth - 1)).join()}`;
}

const STANDARD_TESTS = new Map<Value, KeyTest>([
  [sym("eq"), { same: (a, b) => a === b, hash: (key) => key }],
  [sym("eql"), { same: eql, hash: (key) => (key instanceof LispFloat ? contentDigest(key) : key) }],
  [sym("equal"), { same: equal, hash: contentDigest }],
]);

export function keyTestNamed(name: Value): KeyTest {
  const test = STANDARD_TESTS.get(name) ?? userKeyTests()[0](symbol(name));
  return test ?? signal("error", str("Invalid hash table test"), ...(name === NIL ? [] : [name]));
}

export class HashTable extends LispObject {
  readonly typeName = "hash-table";
  /** Emacs visits entries in the order of their slots, and reuses the slot last freed. */
  readonly slots: (Entry | undefined)[] = [];
  size: number;
  private readonly freeSlots: number[] = [];
  /** The slots of the keys that have one hash code, the latest first. */
  private readonly buckets = new Map<unknown, readonly number[]>();

  constructor(
    readonly test: Value = sym("eql"),
    readonly weakness: Value = NIL,
    size?: number,
    private readonly keys = keyTestNamed(test),
  ) {
    super();
    this.size = hashTableSizing().initial(size);
  }

  get count(): number {
    return this.slots.length - this.freeSlots.length;
  }

  get entries(): Entry[] {
    return this.slots.filter((entry) => entry !== undefined);
  }

  find(key: Value): Entry | undefined {
    const slot = this.slotOf(key, this.keys.hash(key));
    return slot === undefined ? undefined : this.slots[slot];
  }

  put(key: Value, value: Value): void {
    const hash = this.keys.hash(key);
    const known = this.slotOf(key, hash);
    if (known !== undefined) return void ((this.slots[known] as Entry)[1] = value);
    const slot = this.freeSlots.pop() ?? allocatable(this.slots.length);
    if (slot === this.size) this.size = hashTableSizing().grown(this.size);
    this.slots[slot] = [key, value];
    this.buckets.set(hash, [slot, ...(this.buckets.get(hash) ?? [])]);
  }

  remove(key: Value): void {
    const hash = this.keys.hash(key);
    const slot = this.slotOf(key, hash);
    if (slot === undefined) return;
    const others = (this.buckets.get(hash) as number[]).filter((other) => other !== slot);
    if (others.length > 0) this.buckets.set(hash, others);
    else this.buckets.delete(hash);
    this.slots[slot] = undefined;
    this.freeSlots.push(slot);
  }

  copy(): HashTable {
    const copy = new HashTable(this.test, this.weakness, this.size, this.keys);
    for (const entry of this.slots) copy.slots.push(entry && [...entry]);
    for (const slot of this.freeSlots) copy.freeSlots.push(slot);
    for (const [hash, slots] of this.buckets) copy.buckets.set(hash, slots);
    return copy;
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
    const fields = [
      verbose && `size ${this.size}`,
      (verbose || this.test !== sym("eql")) && `test ${printValue(this.test)}`,
      this.weakness !== NIL && `weakness ${printValue(this.weakness)}`,
      verbose && "rehash-size 1.5 rehash-threshold 0.8125",
      (verbose || this.count > 0) && `data (${this.children().map(printValue).join(" ")})`,
    ];
    return `#s(${["hash-table", ...fields].filter(Boolean).join(" ")})`;
  }

  private slotOf(key: Value, hash: unknown): number | undefined {
    return this.buckets.get(hash)?.find((slot) => {
      const other = this.slots[slot]?.[0];
      return other !== undefined && (other === key || this.keys.same(key, other));
    });
  }
}
