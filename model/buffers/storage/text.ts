/** (elisp) Indirect Buffers: all that a base buffer shares with its indirect buffers. */
import { byteLength, unsupported } from "../../lisp/kernel";
import { Characters, Tally } from "./characters";
import { Places, type Splice } from "./places";
import { PropertyRuns } from "./property-runs";

export const NEWLINE = 10;

/** More would exhaust the host's memory. */
const MAX_SIZE = 1 << 26;

export class BufferText<Marker> {
  readonly chars = new Characters();
  readonly properties = new PropertyRuns(this.chars);
  readonly stayingMarkers = new Places<Marker>(false);
  readonly advancingMarkers = new Places<Marker>(true);
  markersAttached = 0;
  /** Unibyte text holds the codes 0 to 255. */
  multibyte = true;
  modified = false;
  /** Grows with every change, and `charsTicks` catches up when characters change. */
  ticks = 1;
  charsTicks = 1;
  private readonly bytes = new Tally(this.chars, byteLength);
  private readonly newlines = new Tally(this.chars, (char) => Number(char === NEWLINE));

  bytesBefore(position: number): number {
    return this.multibyte ? this.bytes.before(position) : position - 1;
  }

  /** The position of the character that holds the byte at an offset, or else the end. */
  positionOfByte(offset: number): number {
    return this.multibyte ? this.bytes.reach(offset) : Math.min(offset, this.chars.size) + 1;
  }

  newlinesBetween(start: number, end: number): number {
    if (start === 1) return this.newlines.before(end);
    let count = 0;
    for (let at = start; at < end; at++) if (this.chars.at(at) === NEWLINE) count++;
    return count;
  }

  /** Those of every buffer that shows this text, from one position to another, both included. */
  markersBetween(first = 1, last = Infinity): Marker[] {
    return this.stayingMarkers
      .between(first, last)
      .concat(this.advancingMarkers.between(first, last));
  }

  /** Changes the characters alone. */
  replaceChars(start: number, end: number, chars: readonly number[]): void {
    if (this.chars.size + chars.length > MAX_SIZE) unsupported("so large a buffer");
    this.bytes.forgetFrom(start);
    this.newlines.forgetFrom(start);
    this.chars.replace(start, end, chars);
  }

  relocateMarkers(splice: Splice): void {
    this.stayingMarkers.follow(splice);
    this.advancingMarkers.follow(splice);
  }
}
