/** (elisp) Buffer Contents: the characters of a buffer, in chunks. Positions count from 1. */
import { Segments, type Segment } from "./segments";

const CAPACITY = 1024;
/** A chunk that overflows is divided into parts with room to grow. */
const MOST_AFTER_DIVIDING = 768;

const NO_CODES = new Int32Array(0);

type Chunk = Segment<Int32Array>;

export class Characters {
  private readonly chunks = new Segments<Int32Array>();
  /** The chunk that was read last, and the positions that it covers. */
  private codes: Int32Array = NO_CODES;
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
    const chars = new Array<number>(Math.max(Math.min(end, this.size + 1) - start, 0));
    for (let index = 0; index < chars.length; index++) chars[index] = this.at(start + index);
    return chars;
  }

  replace(start: number, end: number, chars: readonly number[]): void {
    // Text that is added at the end goes into the last chunk, if it fits.
    const chunk = this.chunks.find(Math.min(start, this.size) - 1);
    const from = chunk ? start - 1 - this.chunks.startOf(chunk) : 0;
    const inChunk = chunk ? Math.min(end - start, chunk.length - from) : 0;
    this.end = 0;
    this.delete(start - 1 + inChunk, end - start - inChunk);
    const startsAnew = !chunk || (from === chunk.length && from + chars.length > CAPACITY);
    if (startsAnew) this.rewrite(this.addChunk(undefined, NO_CODES), 0, 0, chars);
    else this.rewrite(chunk, from, from + inChunk, chars);
  }

  private turnTo(position: number): void {
    const chunk = this.chunks.find(position - 1);
    if (!chunk) throw new Error(`There is no character at position ${position}`);
    this.codes = chunk.item;
    this.start = this.chunks.startOf(chunk) + 1;
    this.end = this.start + chunk.length;
  }

  /** The offset is that of the start of a chunk. */
  private delete(offset: number, count: number): void {
    for (let rest = count; rest > 0;) {
      const chunk = this.chunks.find(offset) as Chunk;
      const taken = Math.min(rest, chunk.length);
      this.rewrite(chunk, 0, taken, []);
      rest -= taken;
    }
  }

  /** Replaces part of one chunk, which goes if it is left empty and is divided if it overflows. */
  private rewrite(chunk: Chunk, from: number, to: number, chars: readonly number[]): void {
    const { item: old, length } = chunk;
    const newLength = length + chars.length - (to - from);
    const codes = newLength <= CAPACITY ? old : new Int32Array(length + chars.length);
    if (codes !== old) codes.set(old.subarray(0, length));
    if (to < length) codes.copyWithin(from + chars.length, to, length);
    for (let index = 0; index < chars.length; index++) codes[from + index] = chars[index];
    if (codes === old && newLength > 0) return this.chunks.grow(chunk, newLength - length);
    const share = Math.ceil(newLength / Math.ceil(newLength / MOST_AFTER_DIVIDING));
    for (let at = 0; at < newLength; at += share) {
      this.addChunk(chunk, codes.subarray(at, Math.min(at + share, newLength)));
    }
    this.chunks.remove(chunk);
  }

  private addChunk(next: Chunk | undefined, codes: Int32Array): Chunk {
    const room = new Int32Array(CAPACITY);
    room.set(codes);
    return this.chunks.insertBefore(next, room, codes.length);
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
