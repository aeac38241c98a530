/** (elisp) Overview of Markers: positions that follow the text, however many there are. */
import { Segments, type Segment } from "./segments";

/** New text of some length takes the place of what was between two positions. */
export interface Splice {
  start: number;
  end: number;
  length: number;
  /** Whether every position at `end` stays after the new text, and not only the advancing ones. */
  pushesAll: boolean;
}

export type Place<Owner> = Segment<Owner>;

/** Places of one insertion type. Each holds its distance from the one before. */
export class Places<Owner> {
  private readonly gaps = new Segments<Owner>();

  constructor(private readonly advancing: boolean) {}

  add(owner: Owner, position: number): Place<Owner> {
    const { gaps } = this;
    const next = gaps.find(position);
    const distance = position - (next ? gaps.startOf(next) : gaps.total);
    if (next) gaps.grow(next, -distance);
    return gaps.insertBefore(next, owner, distance);
  }

  remove(place: Place<Owner>): void {
    const next = this.gaps.after(place);
    if (next) this.gaps.grow(next, place.length);
    this.gaps.remove(place);
  }

  positionOf(place: Place<Owner>): number {
    return this.gaps.startOf(place) + place.length;
  }

  /** The owners from one position to another, both included, in order. */
  between(first: number, last: number): Owner[] {
    const owners: Owner[] = [];
    let place = this.gaps.find(first - 1);
    for (; place && this.positionOf(place) <= last; place = this.gaps.after(place)) {
      owners.push(place.item);
    }
    return owners;
  }

  /** Places inside the old text go to its start, and those at its end stay at the end. */
  follow({ start, end, length, pushesAll }: Splice): void {
    if (start === end) return this.shift(this.advancing || pushesAll ? start : start + 1, length);
    if (length === 0) return this.close(start, end - start);
    this.close(start, end - start - 1);
    this.shift(start + 1, length - 1);
  }

  private shift(from: number, distance: number): void {
    const first = this.gaps.find(from - 1);
    if (first) this.gaps.grow(first, distance);
  }

  /** Takes away so many positions after one. */
  private close(start: number, count: number): void {
    for (let rest = count, place; rest > 0 && (place = this.gaps.find(start));) {
      const taken = Math.min(rest, this.positionOf(place) - start);
      this.gaps.grow(place, -taken);
      rest -= taken;
    }
  }
}
