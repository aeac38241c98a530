/** (elisp) Char-Tables */
import { unsupported } from "./signals";
import { LispObject, MAX_CHAR, NIL, type LispSymbol, type Value } from "./values";

export interface CharRange {
  from: number;
  to: number;
  value: Value;
}

export class CharTable extends LispObject {
  readonly typeName = "char-table";
  parent?: CharTable;
  extraSlots: Value[] = [];
  /** In order, and without overlaps. */
  private stored: readonly CharRange[] = [];

  constructor(
    readonly subtype: LispSymbol,
    public defaultValue: Value = NIL,
  ) {
    super();
    if (defaultValue !== NIL) this.setRange(0, MAX_CHAR, defaultValue);
  }

  /** The runs of characters that have a non-nil value in this very table. */
  get ranges(): readonly CharRange[] {
    return this.stored;
  }

  /** The character's own value, or else the default, or else the parent's value. */
  get(char: number): Value {
    const range = this.stored.at(this.countWhile(({ to }) => to < char));
    const value = range && range.from <= char ? range.value : this.defaultValue;
    return value === NIL && this.parent ? this.parent.get(char) : value;
  }

  set(char: number, value: Value): void {
    this.setRange(char, char, value);
  }

  setRange(from: number, to: number, value: Value): void {
    if (from > to) return;
    // The runs that overlap the new one or touch it.
    const first = this.countWhile((range) => range.to < from - 1);
    const touched = this.stored.slice(
      first,
      this.countWhile((range) => range.from <= to + 1),
    );
    const [left, right] = [touched.at(0), touched.at(-1)];
    const added = { from, to, value };
    const runs = value === NIL ? [] : [added];
    if (left && left.from < from) {
      if (left.value === value) added.from = left.from;
      else runs.unshift({ ...left, to: from - 1 });
    }
    if (right && right.to > to) {
      if (right.value === value) added.to = right.to;
      else runs.push({ ...right, from: to + 1 });
    }
    this.stored = this.stored.toSpliced(first, touched.length, ...runs);
  }

  copy(): CharTable {
    const copy = new CharTable(this.subtype);
    return Object.assign(copy, this, { extraSlots: [...this.extraSlots] });
  }

  override equals(other: LispObject, equal: (a: Value, b: Value) => boolean): boolean {
    if (!(other instanceof CharTable)) return false;
    const [mine, theirs] = [this.parts(), other.parts()];
    return mine.length === theirs.length && mine.every((part, i) => equal(part, theirs[i]));
  }

  print(): string {
    return unsupported("printing a char-table");
  }

  /** How many runs at the start pass a test, by binary search. */
  private countWhile(test: (range: CharRange) => boolean): number {
    let [low, high] = [0, this.stored.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (test(this.stored[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private parts(): Value[] {
    const ranges = this.stored.flatMap(({ from, to, value }) => [from, to, value]);
    return [this.subtype, this.defaultValue, this.parent ?? NIL, ...this.extraSlots, ...ranges];
  }
}
