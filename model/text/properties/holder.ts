/** One view of the two things that hold text properties: buffers and strings. */
import {
  defaulted,
  LispString,
  NIL,
  NO_PROPERTIES,
  propertiesOf,
  signal,
  wrongType,
  type Parameter,
  type TextProperties,
  type Value,
} from "../../lisp/kernel";
import { Buffer } from "../../buffers/buffer";
import { currentBuffer, withBuffer } from "../../buffers/buffer-list";
import { changeProperties, type Recording } from "../../buffers/property-changes";
import { inOrder, smallPosition } from "../../buffers/parameters";
import { mapRuns } from "../../buffers/property-lists";

type Change = (plist: TextProperties) => TextProperties;

export interface Holder {
  /** Absent for a string. */
  readonly buffer?: Buffer;
  /** The accessible positions. */
  readonly start: number;
  readonly end: number;
  /** The properties of the character after a position, even at the end of a narrowing that is not empty. */
  at(position: number): TextProperties;
  /** A position further in a direction, such that the text on the way has one list. */
  edgeFrom(position: number, step: number): number;
  hasProperties(): boolean;
  /** The same text with no narrowing. */
  widened(): Holder;
  /** Answers whether anything changed: see `changeProperties`. */
  change(start: number, end: number, change: Change, recording?: Recording): boolean;
}

class InBuffer implements Holder {
  constructor(
    readonly buffer: Buffer,
    readonly start: number = buffer.pointMin,
    readonly end: number = buffer.pointMax,
  ) {}

  at(position: number): TextProperties {
    return (this.start < this.end && this.buffer.propertiesAt(position)) || NO_PROPERTIES;
  }

  edgeFrom(position: number, step: number): number {
    const crossed = step > 0 ? position : position - 1;
    if (crossed < this.start || crossed >= this.end) return position + step;
    const run = this.buffer.text.properties.runAt(crossed);
    return step > 0 ? Math.min(run.end, this.end) : Math.max(run.start, this.start);
  }

  hasProperties(): boolean {
    return this.buffer.text.properties.hasAny;
  }

  widened(): Holder {
    return new InBuffer(this.buffer, 1, this.buffer.size + 1);
  }

  change(start: number, end: number, change: Change, recording?: Recording): boolean {
    return withBuffer(this.buffer, () => changeProperties(start, end, change, recording));
  }
}

const inString = (string: LispString): Holder => ({
  start: 0,
  widened: () => inString(string),
  end: string.chars.length,
  at: (position) => string.properties?.[position] ?? NO_PROPERTIES,
  edgeFrom: (position, step) => position + step,
  hasProperties: () => string.properties !== undefined,
  change(start, end, change) {
    const old = propertiesOf(string);
    const all = old.slice(0, start).concat(mapRuns(old.slice(start, end), change), old.slice(end));
    string.properties = all.some((plist) => plist.length > 0) ? all : undefined;
    return all.some((plist, index) => plist !== old[index]);
  },
});

/** Optional: a string, a buffer, or the current buffer. */
export const holder: Parameter<Holder> = defaulted((value) => {
  if (value instanceof LispString) return inString(value);
  const buffer = value === NIL ? currentBuffer() : value;
  return buffer instanceof Buffer ? new InBuffer(buffer) : wrongType("buffer-or-string-p", value);
});

export function checkPosition(text: Holder, place: Value): number {
  const position = smallPosition(place);
  if (position < text.start || position > text.end) signal("args-out-of-range", place, place);
  return position;
}

/** Two positions in either order. An empty range may lie anywhere. */
export function checkRange(text: Holder, from: Value, to: Value): [start: number, end: number] {
  const [start, end] = inOrder(smallPosition(from), smallPosition(to));
  if (start < end && (start < text.start || end > text.end)) signal("args-out-of-range", from, to);
  return [start, end];
}
