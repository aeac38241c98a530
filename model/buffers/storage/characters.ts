/** (elisp) Buffer Contents: the characters of a buffer, in chunks. Positions count from 1. */
import { Segments, type Segment } from "./segments";

const CAPACITY = 1024;
/** A chunk that overflows is divided into parts with room to grow. */
const MOST_AFTER_DIVIDING = 768;

export class Characters {
  private readonly chunks = new Segments<Int32Array>();
  /** The chunk that was read last, and the positions that it covers. */
  private codes: Int32Array = new Int32Array(0);
  private start = 0;
  private end = 0;

  get size(): number {
    return this.chunks.total;
  }

  /** The character after a position, which must have one. */
  at(position: number): number {
    if (position < this.start || position >= this.end) this.turnTo(position);
    return this.codes[position - this.start];
  }

  slice(start: number, end: number): number[] {
    const chars: number[] = [];
    const stop = Math.min(end, this.size + 1);
    for (let position = start; position < stop; position++) chars.push(this.at(position));
    return chars;
  }

  replace(start: number, end: number, chars: readonly number[]): void {
    this.delete(start - 1, end - start);
    if (chars.length > 0) this.insert(start - 1, chars);
    this.end = 0;
  }

  private turnTo(position: number): void {
    const chunk = this.chunks.find(position - 1);
    if (!chunk) throw new Error(`There is no character at position ${position}`);
    this.codes = chunk.item;
    this.start = this.chunks.startOf(chunk) + 1;
    this.end = this.start + chunk.length;
  }

  private delete(offset: number, count: number): void {
    for (let rest = count; rest > 0;) {
      const chunk = this.chunks.find(offset) as Segment<Int32Array>;
      const from = offset - this.chunks.startOf(chunk);
      const taken = Math.min(rest, chunk.length - from);
      chunk.item.copyWithin(from, from + taken, chunk.length);
      if (taken === chunk.length) this.chunks.remove(chunk);
      else this.chunks.grow(chunk, -taken);
      rest -= taken;
    }
  }

  private insert(offset: number, chars: readonly number[]): void {
    const { chunks } = this;
    const chunk =
      chunks.find(Math.max(offset - 1, 0)) ??
      chunks.insertBefore(undefined, new Int32Array(CAPACITY), 0);
    const { item: codes, length } = chunk;
    const at = offset - chunks.startOf(chunk);
    const fits = length + chars.length <= CAPACITY;
    const joined = fits ? codes : new Int32Array(length + chars.length);
    if (!fits) joined.set(codes.subarray(0, length));
    if (at < length) joined.copyWithin(at + chars.length, at, length);
    for (let index = 0; index < chars.length; index++) joined[at + index] = chars[index];
    if (fits) chunks.grow(chunk, chars.length);
    else this.divide(chunk, joined);
  }

  /** Puts chunks of equal length, which hold these codes, in the place of one. */
  private divide(chunk: Segment<Int32Array>, codes: Int32Array): void {
    const share = Math.ceil(codes.length / Math.ceil(codes.length / MOST_AFTER_DIVIDING));
    for (let from = 0; from < codes.length; from += share) {
      const part = codes.subarray(from, from + share);
      const room = new Int32Array(CAPACITY);
      room.set(part);
      this.chunks.insertBefore(chunk, room, part.length);
    }
    this.chunks.remove(chunk);
  }
}

/** Sums a measure of the characters before a position, counting on from its last answer. */
export class Tally {
  private position = 1;
  private sum = 0;

  constructor(
    private readonly chars: Characters,
    private readonly measure: (char: number) => number,
  ) {}

  before(position: number): number {
    if (position < this.position / 2) [this.position, this.sum] = [1, 0];
    while (this.position < position) this.sum += this.measure(this.chars.at(this.position++));
    while (this.position > position) this.sum -= this.measure(this.chars.at(--this.position));
    return this.sum;
  }

  /** The last position before which the sum is no greater than this. */
  reach(sum: number): number {
    while (this.sum <= sum && this.position <= this.chars.size) this.before(this.position + 1);
    while (this.sum > sum) this.before(this.position - 1);
    return this.position;
  }

  /** To be called before the text from a position on changes. */
  forgetFrom(position: number): void {
    if (position < this.position) this.before(position);
  }
}
