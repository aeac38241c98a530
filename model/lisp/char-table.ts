/** (elisp) Char-Tables: a tree of four levels, whose shape shows in printing and in `equal`. */
import { policy } from "./session";
import {
  allEqual,
  LispObject,
  LispSymbol,
  MAX_CHAR,
  NIL,
  type PrintContext,
  type Value,
} from "./values";

export interface CharRange {
  from: number;
  to: number;
  value: Value;
}

/** For each depth: its number of slots, and the logarithm of the characters in one slot. */
const SLOTS = [64, 16, 32, 128];
const SHIFTS = [16, 12, 7, 0];
const LEAF = 3;
/** The default, the parent, the subtype and the ASCII part. */
const HEADER_SLOTS = 4;

/** What is printed before a part of the lowest level. */
export const beforeCharTableLeaf = policy("");

type Equal = (a: Value, b: Value) => boolean;

/** Each slot has one value for all of its characters, or a part of the next depth. */
export class SubCharTable extends LispObject {
  readonly typeName = "sub-char-table";

  constructor(
    readonly depth: number,
    readonly first: number,
    readonly slots: Value[],
  ) {
    super();
  }

  static filled(depth: number, first: number, value: Value): SubCharTable {
    return new SubCharTable(depth, first, new Array<Value>(SLOTS[depth]).fill(value));
  }

  static ofSlots([depth, first, ...slots]: Value[]): SubCharTable | undefined {
    if (typeof depth !== "number" || typeof first !== "number") return undefined;
    return depth > 0 && slots.length === SLOTS[depth]
      ? new SubCharTable(depth, first, slots)
      : undefined;
  }

  /** The value for a character, or the part at the given depth that holds it. */
  get(char: number, depth = LEAF + 1): Value {
    if (depth === this.depth) return this;
    const slot = this.slots[(char - this.first) >> SHIFTS[this.depth]];
    return slot instanceof SubCharTable ? slot.get(char, depth) : slot;
  }

  setRange(from: number, to: number, value: Value): void {
    const { depth, first, slots } = this;
    const shift = SHIFTS[depth];
    const last = Math.min(slots.length - 1, (to - first) >> shift);
    for (let index = Math.max(0, (from - first) >> shift); index <= last; index++) {
      const [start, old] = [first + (index << shift), slots[index]];
      if (from <= start && start + (1 << shift) - 1 <= to) slots[index] = value;
      else {
        const part = old instanceof SubCharTable ? old : SubCharTable.filled(depth + 1, start, old);
        part.setRange(from, to, value);
        slots[index] = part;
      }
    }
  }

  collectRanges(ranges: CharRange[]): CharRange[] {
    const size = 1 << SHIFTS[this.depth];
    this.slots.forEach((value, index) => {
      const [from, previous] = [this.first + index * size, ranges.at(-1)];
      if (value instanceof SubCharTable) value.collectRanges(ranges);
      else if (previous?.value === value && previous.to === from - 1) previous.to += size;
      else if (value !== NIL) ranges.push({ from, to: from + size - 1, value });
    });
    return ranges;
  }

  copy(): SubCharTable {
    const slots = this.slots.map((slot) => (slot instanceof SubCharTable ? slot.copy() : slot));
    return new SubCharTable(this.depth, this.first, slots);
  }

  override children(): Value[] {
    return this.slots;
  }

  override equals(other: LispObject, equal: Equal): boolean {
    return other instanceof SubCharTable && allEqual(this.slots, other.slots, equal);
  }

  print(_printValue: unknown, _readably: boolean, context: PrintContext): string {
    const lead = this.depth === LEAF ? beforeCharTableLeaf() : "";
    return `${lead}#^^[${this.depth} ${this.first} ${context.elements(this.slots)}]`;
  }
}

export class CharTable extends LispObject {
  readonly typeName = "char-table";
  parent?: CharTable;
  extraSlots: Value[] = [];
  private root: SubCharTable;

  constructor(
    readonly subtype: LispSymbol,
    public defaultValue: Value = NIL,
  ) {
    super();
    this.root = SubCharTable.filled(0, 0, defaultValue);
  }

  static ofSlots(slots: Value[]): CharTable | undefined {
    const [defaultValue, parent, subtype] = slots;
    const end = HEADER_SLOTS + SLOTS[0];
    if (slots.length < end || !(subtype instanceof LispSymbol)) return undefined;
    const table = new CharTable(subtype, defaultValue);
    table.parent = parent instanceof CharTable ? parent : undefined;
    table.root = new SubCharTable(0, 0, slots.slice(HEADER_SLOTS, end));
    table.extraSlots = slots.slice(end);
    return table;
  }

  /** The runs of characters that have a non-nil value in this very table, in order. */
  get ranges(): readonly CharRange[] {
    return this.root.collectRanges([]);
  }

  /** The character's own value, or else the default. */
  getUninherited(char: number): Value {
    const own = this.root.get(char);
    return own === NIL ? this.defaultValue : own;
  }

  /** The same, or else the parent's value. */
  get(char: number): Value {
    const value = this.getUninherited(char);
    return value === NIL && this.parent ? this.parent.get(char) : value;
  }

  set(char: number, value: Value): void {
    this.setRange(char, char, value);
  }

  setRange(from: number, to: number, value: Value): void {
    if (from <= to) this.root.setRange(from, Math.min(to, MAX_CHAR), value);
  }

  copy(): CharTable {
    const parts = { root: this.root.copy(), extraSlots: [...this.extraSlots] };
    return Object.assign(new CharTable(this.subtype), this, parts);
  }

  override children(): Value[] {
    const { defaultValue, parent = NIL, subtype, root, extraSlots } = this;
    return [defaultValue, parent, subtype, root.get(0, LEAF), ...root.slots, ...extraSlots];
  }

  override equals(other: LispObject, equal: Equal): boolean {
    return other instanceof CharTable && allEqual(this.children(), other.children(), equal);
  }

  print(_printValue: unknown, _readably: boolean, context: PrintContext): string {
    return `#^[${context.elements(this.children())}]`;
  }
}
